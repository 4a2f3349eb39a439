// A strip chart of the last two minutes. Its traces differ by dash as well as by colour.

import uPlot from '../lib/uplot.js';
import { el, write } from './dom.js';
import { figure, measure, withUnit } from './units.js';

const WINDOW_S = 120;
const GAP_S = 2;
const HEIGHT = 74;
const MARGIN = 32;
const DASHES = [[], [7, 4], [2, 3]];
const FONT = '11px system-ui, sans-serif';

const colour = name => () => getComputedStyle(document.documentElement).getPropertyValue(name);

export class Chart {
  #plot = null;

  /**
   * `span` is the least range shown, so that noise on a still reading does not fill the chart.
   * `right` is a key in another unit, which gets an axis of its own.
   */
  constructor({ title, keys, span = [0, 1], right }) {
    this.right = keys.includes(right) ? right : null;
    this.keys = keys;
    this.by = keys.map(key => measure(key).by);
    this.span = span.map(end => end * this.by[0]);
    this.data = [[], ...keys.map(() => [])];
    this.values = keys.map(() => el('b'));
    this.area = el('div.plot');
    const legend = keys.map((key, i) => el(`span.trace.trace-${i}`, `${measure(key).label} `, this.values[i]));
    // Three traces leave room for their unit only once.
    this.bare = keys.length > 2;
    const shared = this.bare && el('small', `, ${measure(keys[0]).unit}`);
    this.node = el('figure.chart', el('figcaption', el('span.title', title, shared), legend), this.area);
  }

  add(nowS, telemetry) {
    const times = this.data[0];
    if (nowS - times.at(-1) > GAP_S) this.#push(times.at(-1) + GAP_S / 2, {});
    this.#push(nowS, telemetry);
    const old = times.findIndex(time => time > nowS - WINDOW_S);
    this.data.forEach(column => column.splice(0, old));
    this.keys.forEach((key, i) => write(this.values[i], this.bare ? figure((telemetry[key] ?? NaN) * this.by[i], measure(key).decimals) : withUnit(key, telemetry[key])));
  }

  #push(timeS, telemetry) {
    this.data[0].push(timeS);
    this.keys.forEach((key, i) => this.data[i + 1].push(telemetry[key] == null ? null : telemetry[key] * this.by[i]));
  }

  /** The chart scrolls on while the link is down, and leaves the time without data blank. */
  draw(nowS) {
    const { width, top, bottom } = this.area.getBoundingClientRect();
    if (width === 0 || bottom < 0 || top > innerHeight) return;
    this.#plot ??= new uPlot(this.#options(), this.data, this.area);
    if (this.#plot.width !== Math.floor(width)) this.#plot.setSize({ width: Math.floor(width), height: HEIGHT });
    this.#plot.setData([this.data[0].map(time => time - nowS), ...this.data.slice(1)]);
  }

  #options() {
    const axis = { stroke: colour('--dim'), font: FONT, gap: 3, ticks: { show: false }, grid: { stroke: colour('--line'), width: 1 } };
    const [low, high] = this.span;
    const range = (_, min, max) => [Math.min(low, min ?? low), Math.max(high, (max ?? 0) * 1.05)];
    const unit = this.right && measure(this.right).unit;
    const second = { ...axis, scale: 'right', side: 1, size: MARGIN, space: 17, grid: { show: false }, values: (_, at) => at.map(value => value + unit) };
    return {
      width: 100,
      height: HEIGHT,
      padding: [6, this.right ? 0 : MARGIN, 0, 0],
      cursor: { show: false },
      legend: { show: false },
      scales: {
        x: { time: false, range: () => [-WINDOW_S, 0] },
        y: { range },
        right: { range },
      },
      axes: [
        { ...axis, size: 21, gap: 7, splits: [-120, -90, -60, -30, 0], values: (_, at) => at.map(s => s ? `${-s} s` : 'now') },
        { ...axis, size: MARGIN, space: 17 },
        ...this.right ? [second] : [],
      ],
      series: [{}, ...this.keys.map((key, i) => ({
        scale: key === this.right ? 'right' : 'y',
        stroke: colour(`--trace-${i}`), width: 1.75, dash: DASHES[i].map(px => px * devicePixelRatio), points: { show: false },
      }))],
    };
  }
}
