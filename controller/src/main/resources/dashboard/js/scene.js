// What the side views share: plane geometry, a few parts, and smooth movement between pictures.

import { set, svg } from './dom.js';

export const WIDTH = 480;
export const HEIGHT = 290;
export const DEGREE = Math.PI / 180;
const GLIDE_MS = 110;

export const clamp = (value, low, high) => Math.min(high, Math.max(low, value));
export const mix = (a, b, share) => Array.isArray(a) ? a.map((each, i) => mix(each, b[i], share)) : a + (b - a) * share;
export const distance = (a, b) => Math.hypot(b[0] - a[0], b[1] - a[1]);
export const bearing = (a, b) => Math.atan2(b[1] - a[1], b[0] - a[0]) / DEGREE;
const towards = (a, b, length) => mix(a, b, length / (distance(a, b) || 1));
export const pair = point => `${point[0].toFixed(1)} ${point[1].toFixed(1)}`;
export const through = (...points) => `M${points.map(pair).join('L')}`;
export const place = (node, at, degrees = 0) => set(node, { transform: `translate(${pair(at)}) rotate(${degrees.toFixed(2)})` });
export const trace = (node, ...points) => set(node, { d: through(...points) });
export const path = (classes, d) => svg(`path.${classes}`, { d });
export const label = (classes, x, y, text = '') => svg(`text.${classes}`, { x, y }, text);

/** The pose at this value of `key`, between the nearest two of those that the controller has solved. */
export function poseAt(poses, key, value) {
  const last = poses.length - 1;
  const index = clamp((value - poses[0][key]) / (poses[last][key] - poses[0][key]), 0, 1) * last;
  const below = Math.min(Math.floor(index), last - 1);
  return Object.fromEntries(Object.keys(poses[0]).map(name => [name, mix(poses[below][name], poses[below + 1][name], index - below)]));
}

/** Maps points with z up onto the screen, at one scale, so that all of `points` fit in the box. */
export function fitting(points, { left, top, width, height }) {
  const [xs, zs] = [0, 1].map(axis => points.map(point => point[axis]));
  const [x0, x1, z0, z1] = [Math.min(...xs), Math.max(...xs), Math.min(...zs), Math.max(...zs)];
  const scale = Math.min(width / (x1 - x0), height / (z1 - z0));
  const project = ([x, z]) => [left + width / 2 + (x - (x0 + x1) / 2) * scale, top + height / 2 - (z - (z0 + z1) / 2) * scale];
  return Object.assign(project, { scale });
}

export const joint = (radius = 3.5) => svg('circle.joint', { r: radius });

export const pivot = at => place(svg('g', path('mount', 'M-9 12L0 0L9 12Z'), joint(4)), at);

/** A gas spring or a hydraulic cylinder. */
export function ram(barrelWidth, rodWidth) {
  const rod = svg('path.rod', { 'stroke-width': rodWidth });
  const barrel = svg('path.barrel', { 'stroke-width': barrelWidth });
  return {
    node: svg('g', rod, barrel),
    draw(foot, eye, barrelLength) {
      trace(rod, foot, eye);
      trace(barrel, foot, towards(foot, eye, barrelLength));
    },
  };
}

/** Blades seen from the side: each reaches as far as the cosine of its angle. */
export function bladesPath(count, radius, turns) {
  return Array.from({ length: count }, (_, i) => {
    const reach = radius * Math.cos(2 * Math.PI * (turns + i / count));
    const chord = radius * 0.3;
    return `M0 0Q${pair([chord, reach * 0.75])} ${pair([0, reach])}Q${pair([-chord, reach * 0.6])} 0 0`;
  }).join('');
}

/** Drives a scene's `draw(readings, seconds)`, which returns true while something in it turns. */
export class Animation {
  #from = {};
  #to = {};
  #now = {};
  #shownAt = 0;
  #drawnAt = 0;
  #due = false;

  constructor({ title, parts, draw }) {
    this.draw = draw;
    this.node = svg('svg', { viewBox: `0 0 ${WIDTH} ${HEIGHT}`, role: 'img', 'aria-label': title }, parts);
  }

  show(readings) {
    this.#from = this.#now;
    this.#to = readings;
    this.#shownAt = performance.now();
    this.#request();
  }

  #request() {
    if (!this.#due) requestAnimationFrame(() => this.#frame());
    this.#due = true;
  }

  // It glides up to the last reading and never beyond, and nothing turns on data that has stopped coming.
  #frame() {
    const now = performance.now();
    const still = matchMedia('(prefers-reduced-motion: reduce)').matches;
    const share = still ? 1 : clamp((now - this.#shownAt) / GLIDE_MS, 0, 1);
    this.#due = false;
    this.#now = Object.fromEntries(Object.entries(this.#to).map(([key, value]) =>
      [key, Number.isFinite(value) && Number.isFinite(this.#from[key]) ? mix(this.#from[key], value, share) : value]));
    const turning = this.draw(this.#now, still ? 0 : Math.min(now - this.#drawnAt, 100) / 1000);
    this.#drawnAt = now;
    if (share < 1 || (turning && !still && now - this.#shownAt < 500)) this.#request();
  }
}
