// The shaft line's panel: its speed against the barred bands, and a thermometer over each bearing.

import { row } from '../js/controls.js';
import { el, set, svg, write } from '../js/dom.js';
import { HEIGHT, WIDTH, bladesPath, clamp, label, path, place } from '../js/scene.js';
import { figure } from '../js/units.js';

const SCALE = { left: 22, width: WIDTH - 44, top: 38, height: 14 };
const LINE = { left: 26, width: WIDTH - 84, y: 250 };
const TUBE = { top: 116, bottom: 214 };

export const face = ({ drawing }) => ({
  readouts: [
    { key: 'rpm' },
    { key: 'hottest_bearing_c', label: 'Hottest' },
    { key: 'bearing_rise_c_min', label: 'Rise' },
    { key: 'barred_dwell_s', label: 'In band' },
  ],
  lamps: [
    // A main shaft has the first three, and its run_permit is only the opposite of trip.
    { key: 'healthy' },
    { key: 'slowdown', caution: true },
    { key: 'trip', label: 'Tripped', caution: true },
    ...drawing.main ? [] : [{ key: 'run_permit' }],
    { key: 'lube_ok', label: 'Lubricated' },
    { key: 'lock_engaged', label: 'Locked', caution: true },
    { key: 'in_barred_band', label: 'Barred band', caution: true },
  ],
  charts: [
    { title: 'Speed', keys: ['rpm'], span: [0, drawing.rated_rpm ?? 100] },
    { title: 'Temperature', keys: ['hottest_bearing_c'], span: [0, drawing.bearing_trip_c] },
  ],
});

// It has no stop button, because a stop leaves the shaft alone, and one here would promise otherwise.
export const controls = panel => [
  row(panel.button('reset')),
  el('p.about', 'Watched only. The bridge orders its speed, and Stop all does not stop it.'),
];

export function scene({ drawing }) {
  const views = [speedScale(drawing), shaft(drawing), thermometers(drawing)];
  return {
    title: 'The shaft line with its bearing temperatures, and its speed',
    parts: views.map(view => view.node),
    draw(readings, seconds) {
      views.forEach(view => view.draw(readings, seconds));
      return Math.abs(readings.rpm) > 1;
    },
  };
}

function speedScale({ barred_rpm: bands, overspeed_rpm: overspeed }) {
  const most = 1.04 * Math.max(overspeed ?? 100, ...bands.map(([, to]) => overspeed ? 0 : to));
  const x = rpm => SCALE.left + SCALE.width * clamp(rpm / most, 0, 1);
  const step = [5, 10, 20, 50, 100, 200, 500, 1000].find(each => most / each <= 9) ?? 5000;
  const foot = SCALE.top + SCALE.height;
  const ticks = Array.from({ length: Math.floor(most / step) + 1 }, (_, i) =>
    [path('tick', `M${x(i * step)} ${foot}v5`), label('caption.middle', x(i * step), foot + 18, String(i * step))]);
  const band = (from, to, text) => {
    const stripes = Array.from({ length: Math.ceil((x(to) - x(from)) / 6) + 4 }, (_, i) => `M${6 * i} 0l-22 22`).join('');
    const box = { x: x(from), y: SCALE.top - 4, width: x(to) - x(from), height: 22 };
    return [svg('svg', box, path('barred', stripes)), svg('rect.barred', box), label('caption.middle', x((from + to) / 2), 18, text)];
  };
  const level = svg('rect.level', { x: SCALE.left, y: SCALE.top, height: SCALE.height });
  const needle = path('pointer', 'M0 -3l-6 -10h12ZM-1 -3h2v21h-2Z');
  const name = label('caption', 10, 18);
  return {
    node: svg('g',
      svg('rect.track', { x: SCALE.left, y: SCALE.top, width: SCALE.width, height: SCALE.height }), level, name, ticks.flat(),
      bands.filter(([from]) => from < most).flatMap(([from, to]) => band(from, to, 'Barred')),
      overspeed ? band(overspeed, most, 'Over') : [], needle),
    draw({ rpm }) {
      set(level, { width: (x(Math.abs(rpm ?? 0)) - SCALE.left).toFixed(1) });
      set(place(needle, [x(Math.abs(rpm ?? 0)), SCALE.top]), { visibility: rpm == null ? 'hidden' : null });
      write(name, rpm < -1 ? 'rpm astern' : 'rpm');
    },
  };
}

const along = (drawing, mm) => LINE.left + LINE.width * mm / drawing.length_mm;

/** Lengths are to scale. Diameters are to a larger one, or the shaft would be a hair. */
function shaft(drawing) {
  const across = 15 / Math.max(...drawing.sections.map(section => section.outer_mm));
  const block = (classes, fromMm, toMm, height, leastWidth = 0) => {
    const width = Math.max(leastWidth, along(drawing, toMm) - along(drawing, fromMm));
    return svg(`rect.${classes}`, { x: along(drawing, (fromMm + toMm) / 2) - width / 2, y: LINE.y - height / 2, width, height });
  };
  const propeller = drawing.masses.find(mass => mass.name === 'propeller');
  const others = drawing.masses.filter(mass => mass !== propeller && !drawing.flanges.some(flange => flange.at_mm === mass.at_mm));
  const blades = place(path('blade'), [along(drawing, propeller?.at_mm ?? 0), LINE.y]);
  const wet = Math.min(...drawing.supports.map(support => along(drawing, support.at_mm))) - 2;
  let turns = 0;
  return {
    node: svg('g',
      svg('rect.hull', { x: wet, y: TUBE.bottom + 6, width: WIDTH, height: HEIGHT }),
      svg('rect.water', { y: TUBE.bottom + 6, width: wet, height: HEIGHT }),
      drawing.supports.map(({ at_mm: at }) => path('mount', `M${along(drawing, at)} ${LINE.y}l-11 30h22Z`)),
      drawing.sections.map(section => block('metal', section.from_mm, section.to_mm, section.outer_mm * across)),
      drawing.flanges.map(flange => block('metal', flange.at_mm, flange.at_mm, Math.min(34, 1.3 * flange.diameter_mm * across), 6)),
      others.map(mass => block('nozzle', mass.at_mm, mass.at_mm, 42, 20)),
      drawing.supports.map(({ at_mm: at, length_mm: length }) => block('bearing', at - length / 2, at + length / 2, 23, 8)),
      propeller && blades),
    draw({ rpm }, seconds) {
      turns += (rpm ?? 0) / 300 * seconds;
      set(blades, { d: bladesPath(drawing.blades ?? 4, 32, turns) });
    },
  };
}

function thermometers(drawing) {
  const { bearing_alarm_c: alarmC, bearing_trip_c: tripC, main } = drawing;
  const y = celsius => TUBE.bottom - (TUBE.bottom - TUBE.top) * clamp(celsius / (tripC * 1.08), 0, 1);
  const limit = (celsius, text, shift) => [
    path('limit', `M${LINE.left} ${y(celsius)}H${WIDTH - 50}`),
    label('small.end', WIDTH - 4, y(celsius) + shift, `${text} ${figure(celsius, 0)}`),
  ];
  const tubes = drawing.supports.map(({ name, signal, at_mm: at }) => {
    const x = along(drawing, at);
    const column = svg('rect.level', { x: x - 5, width: 10 });
    const value = label('figure.middle', x, TUBE.top - 8);
    const node = svg('g',
      svg('rect.track', { x: x - 5, y: TUBE.top, width: 10, height: TUBE.bottom - TUBE.top }), column, value,
      place(label('small', 0, 0, name), [x - 9, TUBE.bottom], -90));
    const draw = ({ [signal]: celsius }) => {
      const heat = celsius >= tripC ? 'fault' : celsius >= alarmC ? 'warning' : null;
      set(column, { y: y(celsius ?? 0).toFixed(1), height: (TUBE.bottom - y(celsius ?? 0)).toFixed(1) });
      set(node, { 'data-heat': heat });
      write(value, celsius == null ? '?' : `${heat ? '▲' : ''}${figure(celsius, 0)}°`);
    };
    return { node, draw };
  });
  return {
    node: svg('g', limit(tripC, main ? 'slow' : 'trip', 1), limit(alarmC, 'alarm', 6), tubes.map(tube => tube.node)),
    draw: readings => tubes.forEach(tube => tube.draw(readings)),
  };
}
