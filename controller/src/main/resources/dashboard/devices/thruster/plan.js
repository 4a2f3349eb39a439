// The pod from above, with the way that it pushes the boat, and the travel of the hatch and each pin.

import { set, svg, write } from '../../js/dom.js';
import { HEIGHT, WIDTH, clamp, label, path, place } from '../../js/scene.js';
import { UNKNOWN, figure } from '../../js/units.js';

const LEFT = 318;
const SPAN = WIDTH - LEFT;
const CENTRE = [SPAN / 2, 88];
const RADIUS = 58;

/** An azimuth in a helmsman's words. */
export function side(degrees) {
  const whole = figure(Math.abs(degrees), 0);
  return whole === '0' || whole === '180' ? `${whole}°` : `${whole}° ${degrees < 0 ? 'port' : 'stbd'}`;
}

export function planView({ full_rpm: fullRpm }) {
  const ticks = Array.from({ length: 24 }, (_, i) => place(path('tick', `M0 ${-RADIUS}v${i % 6 ? 4 : 9}`), [0, 0], 15 * i));
  const arrow = path('thrust');
  const pod = svg('g', svg('rect.nozzle', { x: -15, y: 0, width: 30, height: 10, rx: 2 }), svg('ellipse.metal', { rx: 5, ry: 15 }), arrow, path('pointer', `M0 ${3 - RADIUS}l-5 10h10Z`));
  const angle = label('figure.middle', CENTRE[0], CENTRE[1] + RADIUS + 23);
  const travels = [
    travel('Hatch', 'hatch_percent', ['shut', 'open'], 202),
    travel('Pin A', 'pin_a_percent', ['out', 'in'], 234),
    travel('Pin B', 'pin_b_percent', ['out', 'in'], 266),
  ];

  function draw(readings) {
    const { azimuth_deg: azimuth, prop_rpm: rpm, thrust_n: thrust } = readings;
    const way = Math.abs(thrust) > 100 ? -Math.sign(thrust) : 0;
    const tip = way * (24 + 20 * clamp(Math.abs(rpm) / fullRpm, 0, 1));
    place(pod, [0, 0], azimuth ?? 0).classList.toggle('ghost', azimuth == null);
    set(arrow, { d: way ? `M0 0V${tip.toFixed(1)}m-8 ${-way * 9}l8 ${way * 9}l8 ${-way * 9}` : '' });
    write(angle, azimuth == null ? UNKNOWN : side(azimuth));
    travels.forEach(each => each.draw(readings));
  }

  const rose = svg('g', svg('circle.rose', { r: RADIUS }), path('keel', 'M0 -44Q24 -18 20 40H-20Q-24 -18 0 -44'), ticks, pod);
  const node = svg('svg', { x: LEFT, width: SPAN, height: HEIGHT },
    label('caption.middle', CENTRE[0], 20, 'Ahead'),
    label('caption.middle', 12, CENTRE[1] + 4, 'P'),
    label('caption.middle', SPAN - 12, CENTRE[1] + 4, 'S'),
    place(rose, CENTRE), angle, travels.map(each => each.node), path('divider', `M0 0V${HEIGHT}`));
  return { node, draw };
}

function travel(name, key, [low, high], y) {
  const bar = { x: 12, y: y + 5, height: 6 };
  const level = svg('rect.level', bar);
  const word = label('word.end', SPAN - 12, y);
  return {
    node: svg('g', label('caption', 12, y, name), word, svg('rect.track', { ...bar, width: SPAN - 24 }), level),
    draw({ [key]: percent }) {
      set(level, { width: ((SPAN - 24) * (percent ?? 0) / 100).toFixed(1) });
      write(word, percent == null ? 'unknown' : percent <= 0 ? low : percent >= 100 ? high : 'between');
    },
  };
}
