// The leg from starboard. The links, cylinder and propeller are the profile's own. The hull is sketched around them.

import { set, svg, write } from '../../js/dom.js';
import {
  DEGREE, HEIGHT, bladesPath, distance, fitting, joint, label, path, pivot, place, poseAt, ram, through, trace,
} from '../../js/scene.js';
import { figure } from '../../js/units.js';

const RIGHT = 318;
const BOX = { left: 60, top: 14, width: RIGHT - 80, height: HEIGHT - 24 };

export function legView(drawing) {
  const { poses, propeller_mm: diameter } = drawing;
  const [down, up] = [poses[0], poses.at(-1)];
  const keel = [down.p_mm[0], down.p_mm[1] - 0.6 * diameter];
  const at = fitting([drawing.a_mm, drawing.d_mm, drawing.f_mm, keel, ...poses.flatMap(pose => [pose.c_mm, pose.e_mm])], BOX);
  const [a, d, f] = [drawing.a_mm, drawing.d_mm, drawing.f_mm].map(at);
  const radius = diameter / 2 * at.scale;
  const [centre, hull] = at([up.p_mm[0], (up.p_mm[1] + down.p_mm[1]) / 2]);
  const [aft, fore] = [centre - 1.25 * radius, centre + 1.55 * radius];
  const barrel = distance(drawing.f_mm, down.e_mm) * at.scale * 0.85;

  const cylinder = ram(Math.max(8, 1.5 * drawing.bore_mm * at.scale), Math.max(3, drawing.rod_mm * at.scale));
  const [crank, rocker, leg] = ['link', 'link.thin', 'plate'].map(classes => path(classes));
  const joints = [joint(), joint(), joint()];
  const pod = podView(drawing, radius);
  const hatch = path('door', through([aft, hull + 3], [fore, hull + 3]));
  const pins = [0, 1].map(() => path('pin', 'M0 0h16'));
  const lock = at(up.c_mm);
  const note = label('caption', 10, HEIGHT - 9);
  const moving = svg('g', cylinder.node, rocker, leg, crank, pod.node, joints);

  function draw(readings, seconds) {
    const { stroke_mm: measured, leg_stowed: stowed, leg_deployed: deployed } = readings;
    const stroke = measured ?? (stowed === deployed ? null : (stowed ? up : down).stroke_mm);
    const now = poseAt(poses, 'stroke_mm', stroke ?? up.stroke_mm / 2);
    const [b, c, e, p] = [now.b_mm, now.c_mm, now.e_mm, now.p_mm].map(at);
    cylinder.draw(f, e, barrel);
    trace(crank, e, a, b);
    trace(rocker, d, c);
    set(leg, { d: `${through(b, c, p)}Z` });
    [b, c, e].forEach((point, i) => place(joints[i], point));
    place(pod.node, p, -now.tilt_deg);
    pod.draw(readings, seconds);
    place(hatch, [(aft - fore) * (readings.hatch_percent ?? 50) / 100, 0]);
    hatch.classList.toggle('ghost', readings.hatch_percent == null);
    [readings.pin_a_percent, readings.pin_b_percent].forEach((percent, i) => {
      place(pins[i], [lock[0] + 13 - 0.15 * (percent ?? 50), lock[1] - 3.5 + 7 * i]).classList.toggle('ghost', percent == null);
    });
    moving.classList.toggle('ghost', stroke === null);
    const lowered = figure(100 - 100 * stroke / up.stroke_mm, 0);
    write(note, stroke === null ? 'Leg unknown' : `Leg ${stowed ? 'up' : deployed ? 'down' : `${lowered} % down`}`);
  }

  const node = svg('svg', { width: RIGHT, height: HEIGHT },
    svg('rect.hull', { width: RIGHT, height: hull }),
    svg('rect.water', { y: hull, width: RIGHT, height: HEIGHT - hull }),
    path('outline', through([0, hull], [aft, hull]) + through([fore, hull], [RIGHT, hull])),
    label('caption.end', RIGHT - 8, HEIGHT - 9, 'Bow ▸'),
    moving, hatch, svg('rect.mount', { x: lock[0] + 12, y: lock[1] - 9, width: 19, height: 18, rx: 2 }), pins,
    pivot(a), pivot(d), pivot(f), note);
  return { node, draw };
}

/** The nozzle is a ring, so as the pod slews it opens from a band into a circle. */
function podView({ blades: count }, radius) {
  const nozzle = svg('rect.nozzle', { y: -1.08 * radius, height: 2.16 * radius });
  const mouth = svg('ellipse.mouth', { ry: radius });
  const body = svg('ellipse.metal', { ry: 0.24 * radius });
  const blades = path('blade');
  const wash = path('wash');
  let turns = 0;

  function draw({ azimuth_deg: azimuth, prop_rpm: rpm, thrust_n: thrust }, seconds) {
    const [along, across] = [Math.cos, Math.sin].map(part => part((azimuth ?? 0) * DEGREE));
    const half = radius * (0.3 * Math.abs(along) + 1.08 * Math.abs(across));
    // At a fifth of its true speed, which a screen could not show.
    turns += (rpm ?? 0) / 300 * seconds;
    set(nozzle, { x: (-half).toFixed(1), width: (2 * half).toFixed(1), rx: (3 + radius * Math.abs(across)).toFixed(1), ry: (3 + radius * Math.min(1, 3 * Math.abs(across))).toFixed(1) });
    set(mouth, { rx: (radius * Math.abs(across)).toFixed(1) });
    set(body, { rx: (radius * (0.24 + 0.45 * Math.abs(along))).toFixed(1) });
    set(blades, { d: Math.abs(across) > 0.7 ? facing(count, radius * 0.95, turns, across) : bladesPath(count, radius * 0.95, turns) });
    const way = Math.abs(thrust) > 100 && Math.abs(along) > 0.3 ? -Math.sign(thrust * along) : 0;
    const streaks = [-0.6, 0, 0.6].map(y => through([way * (half + 16), y * radius], [way * (half + 16 + 1.3 * radius), y * radius]));
    set(wash, { d: way ? streaks.join('') : '', 'stroke-dashoffset': (-Math.abs(turns) * 90 % 16).toFixed(1) });
  }

  return { node: svg('g', wash, nozzle, mouth, blades, body), draw };
}

function facing(count, radius, turns, across) {
  return Array.from({ length: count }, (_, i) => {
    const point = (share, lead) => {
      const angle = 2 * Math.PI * (turns + (i + lead) / count);
      return [radius * share * Math.sin(angle) * across, radius * share * Math.cos(angle)];
    };
    return `${through([0, 0], point(0.9, -0.26), point(1, 0), point(0.9, 0.26))}Z`;
  }).join('');
}
