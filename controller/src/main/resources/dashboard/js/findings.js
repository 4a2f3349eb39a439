// Faults, warnings and interlocks. Each level has a shape and a word as well as a colour.

import { el, fill, write } from './dom.js';
import { sentence } from './units.js';

/** The worst first. */
export function alarms(status) {
  const fault = status.fault ? [{ level: 'fault', ...status.fault }] : [];
  return [...fault, ...status.warnings.map(warning => ({ level: 'warning', ...warning }))];
}

export function levelOf(status) {
  if (status.fault) return 'fault';
  if (status.warnings.length || ['stopped', 'unknown', 'manual'].includes(status.state)) return 'warning';
  return status.busy ? 'moving' : 'ok';
}

export function showNotes(list, status) {
  const blocking = status.interlocks.filter(interlock => interlock.blocks && interlock.failure.code !== status.fault?.code);
  const notes = [
    ...alarms(status).map(({ level, code, message }) => ({ level, head: `${sentence(level)} · ${code}`, message })),
    ...blocking.map(({ refuses, failure }) =>
      ({ level: 'blocked', head: `Blocks ${refuses.join(', ') || 'movement'}`, message: failure.message })),
  ];
  fill(list, notes, ({ level, head, message }) =>
    el('li', { 'data-level': level }, el('b', head), el('span', sentence(message))));
}

/** Every interlock. One that guards only a later step is unmet in the normal course, and blocks nothing. */
export function interlockList() {
  const count = el('span');
  const list = el('ul.interlocks');
  return {
    node: el('details', el('summary', 'Interlocks', count), list, el('p.about', 'One whose sensor is not fitted never blocks.')),
    update({ interlocks }) {
      const blocking = interlocks.filter(interlock => interlock.blocks).length;
      write(count, `${blocking || 'none'} of ${interlocks.length} blocking`);
      fill(list, interlocks, ({ title, blocks, failure }) => el(
        'li',
        { 'data-level': blocks ? 'blocked' : failure ? 'idle' : 'ok' },
        el('span', sentence(title), blocks && el('small', sentence(failure.message))),
        el('em', blocks ? 'blocks' : failure ? 'not needed now' : 'clear')));
    },
  };
}
