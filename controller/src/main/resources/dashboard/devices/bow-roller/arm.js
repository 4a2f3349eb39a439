// The bow, close up. The links, springs and chain lead are the profile's own. The hull is sketched around them.

import { set, svg, write } from '../../js/dom.js';
import {
  HEIGHT, bearing, clamp, distance, fitting, joint, label, mix, pair, path, pivot, place, poseAt, ram, through, trace,
} from '../../js/scene.js';
import { figure } from '../../js/units.js';

const RIGHT = 318;
const BOX = { left: 34, top: 22, width: RIGHT - 62, height: HEIGHT - 58 };
/** Its shackle is at the origin, and its centre of mass one unit along x. */
const ANCHOR = 'M0 -.05L.98 -.13Q1.26 -.13 1.34 .1L1.38 .3Q.98 .62 .36 .56Q.8 .42 1.08 .14L.96 .05L0 .05Z';

export const anchorShape = length => svg('g', svg('path.anchor', { d: ANCHOR, transform: `scale(${length})` }));

export function armView({ arm }) {
  const frame = arm ? linkage(arm) : fixedRoller();
  const chain = path('chain');
  const anchor = anchorShape(frame.shank);
  const gypsy = svg('g', svg('circle.metal', { r: 11 }), path('spoke', 'M-11 0H11M0 -11V11'), joint(3));
  const note = label('caption', 10, 18);
  const moving = svg('g', frame.links, chain, anchor, frame.front);

  function draw(readings) {
    const { sheave, roller, text, known } = frame.pose(readings);
    const out = readings.anchor_home ? 0 : Math.max(0, readings.rode_m ?? 0) * frame.scale;
    // The shank slides out over the roller and tips, and then hangs.
    const tipped = clamp(out / frame.shank, 0, 1);
    const shackle = tipped < 1 ? mix(sheave, roller, tipped) : [roller[0], Math.min(roller[1] + out - frame.shank, HEIGHT + 20)];
    place(anchor, shackle, mix(bearing(sheave, roller), 90, tipped * tipped));
    trace(chain, [frame.gypsy[0] - 11, HEIGHT], [frame.gypsy[0] - 11, frame.gypsy[1]], frame.gypsy, sheave, ...(tipped < 1 ? [shackle] : [roller, shackle]));
    set(chain, { 'stroke-dashoffset': (-out % 9).toFixed(1) });
    place(gypsy, frame.gypsy, out % 360);
    moving.classList.toggle('ghost', !known);
    write(note, text);
  }

  return { node: svg('svg', { width: RIGHT, height: HEIGHT }, frame.hull, moving, gypsy, note), draw };
}

function linkage(arm) {
  const { poses } = arm;
  const [shut, open] = [poses[0], poses.at(-1)];
  const crank = Math.hypot(...shut.b);
  const deck = Math.max(shut.c[1], shut.anchor[1]) + 0.33 * crank;
  const nose = (shut.hatch ?? shut.b)[0] + 0.55 * crank;
  const reach = [open.anchor[0] + 0.5 * crank, deck + 0.35 * crank];
  const at = fitting([[0, 0], arm.spring_foot, arm.fairlead, arm.rocker_pivot, shut.c, reach], BOX);
  const [a, d, foot] = [[0, 0], arm.rocker_pivot, arm.spring_foot].map(at);
  const tip = at([nose, deck]);
  const stem = y => [tip[0] - (y - tip[1]) * 0.24, y];
  const chin = stem(tip[1] + 0.62 * crank * at.scale);
  const seam = [at(shut.c)[0] - 6, tip[1]];
  const barrel = distance(arm.spring_foot, shut.spring_eye) * at.scale * 0.9;

  const spring = ram(8, 3);
  const [rocker, crankPlate, coupler] = ['link.thin', 'plate', 'link.thin'].map(classes => path(classes));
  const joints = [joint(), joint(), joint(2.5), joint(5)];
  const hatch = svg('g',
    path('skin', `${through(seam, tip, chin)}Z`),
    path('link.thin', through(at(shut.c), [seam[0] + 22, seam[1]])),
    path('door', through(seam, tip, chin)));

  function pose({ arm_deg: measured, arm_closed: closed, arm_open: opened }) {
    const degrees = measured ?? (closed === opened ? null : (closed ? shut : open).arm_deg);
    const now = poseAt(poses, 'arm_deg', degrees ?? (shut.arm_deg + open.arm_deg) / 2);
    const [b, c, eye, sheave, roller] = [now.b, now.c, now.spring_eye, now.sheave, now.anchor].map(at);
    spring.draw(foot, eye, barrel);
    trace(rocker, d, c);
    trace(coupler, b, c);
    set(crankPlate, { d: `${through(a, eye, sheave, b)}Z` });
    [b, c, eye, sheave].forEach((point, i) => place(joints[i], point));
    const turn = bearing(b, c) - bearing(at(shut.b), at(shut.c));
    set(hatch, { transform: `translate(${pair(b)}) rotate(${turn.toFixed(2)}) translate(${pair(at(shut.b).map(v => -v))})` });
    const text = degrees === null ? 'Arm position unknown' : `Arm ${closed ? 'shut' : opened ? 'open' : `${figure(degrees, 0)}°`}`;
    return { sheave, roller, text, known: degrees !== null };
  }

  return {
    scale: at.scale,
    shank: distance(shut.sheave, shut.anchor) * at.scale,
    gypsy: at(arm.fairlead),
    hull: [
      path('hull', `${through([-5, tip[1]], seam, chin, stem(HEIGHT + 5), [-5, HEIGHT + 5])}Z`),
      path('outline', through([-5, tip[1]], seam) + through(chin, stem(HEIGHT + 5))),
    ],
    links: [hatch, spring.node, rocker, crankPlate, coupler],
    front: svg('g', joints, pivot(a), pivot(d), pivot(foot)),
    pose,
  };
}

/** With no linkage in the profile, all of this is a sketch. */
function fixedRoller() {
  const [sheave, roller] = [[170, 112], [236, 116]];
  const outline = through([-5, 132], [214, 128], [168, HEIGHT + 5]);
  return {
    scale: 110,
    shank: distance(sheave, roller),
    gypsy: [84, 116],
    hull: [path('hull', `${outline}H-5Z`), path('outline', outline)],
    links: [path('plate', 'M160 126L238 118L208 138Z')],
    front: place(joint(5), [roller[0] - 4, roller[1] + 6]),
    pose: () => ({ sheave, roller, text: 'Fixed roller', known: true }),
  };
}
