// Large figures, and rows of lamps.

import { el, set, write } from './dom.js';
import { figure, measure, words } from './units.js';

/**
 * Each entry is a `key`, and may replace its `label`, `unit` or `decimals`, or scale it `by` a factor. It may name the flags
 * that make it `doubtful` or `lost`.
 */
export function readouts(entries) {
  const cells = entries.map(entry => {
    const { key, label, unit, decimals, by, doubtful, lost } = { ...measure(entry.key), ...entry };
    const value = el('b', { 'data-key': key });
    return {
      node: el('div.readout', el('span', label), el('div', value, el('small', unit))),
      update(telemetry) {
        const shown = (telemetry[doubtful] ? '≈' : '') + figure((telemetry[key] ?? NaN) * by, decimals);
        write(value, telemetry[lost] ? figure(NaN) : shown);
      },
    };
  });
  return group('div.readouts', cells);
}

/** Each entry is a flag's `key`, and may have a `label`, and say that being lit is a `caution`. */
export function lamps(entries) {
  return group('ul.lamps', entries.map(({ key, label = words(key), caution = false }) => {
    const node = el('li', { 'data-caution': caution }, label);
    return {
      node,
      update(telemetry) {
        const lit = { true: 'on', false: 'off' }[telemetry[key]] ?? 'unknown';
        set(node, { 'data-lit': lit, 'aria-label': `${label}: ${lit}` });
      },
    };
  }));
}

function group(tag, cells) {
  return {
    node: el(tag, cells.map(cell => cell.node)),
    update: telemetry => cells.forEach(cell => cell.update(telemetry)),
  };
}
