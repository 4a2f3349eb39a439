// The bench panel: the world around a simulated plant, and the fault catalogue.

import { ask, post } from './api.js';
import { NUMBER_INPUT, row } from './controls.js';
import { byId, el, fill, set, write } from './dom.js';
import { toast } from './toast.js';
import { measure } from './units.js';

const REFRESH_MS = 3000;
/** These get a slider, which ends where ordinary use does. The field beside it takes the whole range. */
const SLIDERS = { 'sea.depth_m': 40, 'boat.speed_kn': 12, 'sea.wind_kn': 60 };

export async function showBench(allowed) {
  const first = await ask('api/bench');
  const inputs = [];
  const injected = el('ul.injected');
  const broken = el('ul.notes');

  const change = body => post('api/bench', body).then(show, error => toast({ message: error.message }));

  function input(dial, attributes) {
    const node = el('input', { 'aria-label': dial.key, name: dial.key, ...attributes });
    node.addEventListener('change', () =>
      change(dial.flag ? { key: dial.key, value: Number(node.checked) } : { key: measure(dial.key).typed, value: node.value }));
    inputs.push(node);
    return node;
  }

  const number = dial => input(dial, { ...NUMBER_INPUT, inputmode: dial.min < 0 ? 'text' : 'decimal' });

  function slider(dial) {
    const { label, unit, by } = measure(dial.key.split('.').at(-1));
    const range = input(dial, { type: 'range', step: 0.5, min: Math.ceil(Math.max(0, dial.min) * by * 2) / 2, max: Math.min(SLIDERS[dial.key], dial.max) * by });
    return el('div.dial', el('span', `${label}, ${unit}`), range, number(dial));
  }

  const other = dial => el('label', el('span', (dial.flag ? dial.key : measure(dial.key).typed).replace(/^plant\./, '')), dial.flag ? input(dial, { type: 'checkbox' }) : number(dial));

  function show({ dials, faults, broken_rules: rules }) {
    for (const node of inputs.filter(each => each !== document.activeElement)) {
      const { flag, value } = dials.find(dial => dial.key === node.name);
      node[flag ? 'checked' : 'value'] = flag ? value > 0 : Number((value * measure(node.name).by).toFixed(3));
    }
    fill(injected, faults.filter(fault => fault.injected), ({ name }) => {
      const clear = el('button', { type: 'button', 'aria-label': `Clear ${name}` }, 'Clear');
      clear.addEventListener('click', () => change({ fault: name, injected: false }));
      return el('li', el('b', { 'data-level': 'warning' }, name), clear);
    });
    fill(broken, rules, rule => el('li', { 'data-level': 'fault' }, el('b', 'Safety rule broken'), el('span', rule)));
  }

  const panel = byId('bench');
  panel.append(
    el('div.heading', el('h2', 'Bench', el('small', 'Simulated plant'))),
    el('fieldset', { disabled: !allowed },
      first.dials.filter(dial => dial.key in SLIDERS).map(slider),
      faultPicker(first.faults, name => change({ fault: name, injected: true })),
      injected,
      broken,
      el('details', el('summary', 'Switches and settings'), el('div.settings', first.dials.filter(dial => !(dial.key in SLIDERS)).map(other)))));
  set(panel, { hidden: false });
  show(first);
  setInterval(() => document.hidden || ask('api/bench').then(show, () => null), REFRESH_MS);
}

function faultPicker(faults, inject) {
  // A machine's own faults have one dot in their name, and a wire's have two.
  const groupOf = ({ name }) => name.split('.')[0] + (name.split('.').length > 2 ? ': signals' : '');
  const groups = [...new Set(faults.map(groupOf))].sort((a, b) => a.includes(':') - b.includes(':'));
  const select = el('select', { 'aria-label': 'Fault' }, groups.map(group =>
    el('optgroup', { label: group }, faults.filter(fault => groupOf(fault) === group).map(({ name }) => el('option', name)))));
  const about = el('p.about');
  const describe = () => write(about, faults.find(fault => fault.name === select.value)?.description ?? '');
  const button = el('button', { type: 'button', id: 'inject' }, 'Inject');
  select.addEventListener('change', describe);
  button.addEventListener('click', () => inject(select.value));
  describe();
  return el('div.picker', row(select, button), about);
}
