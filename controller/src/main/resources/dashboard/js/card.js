// One device's panel. What is particular to its kind comes from devices/<type>.js.

import * as generic from '../devices/generic.js';
import { Chart } from './chart.js';
import { Controls } from './controls.js';
import { el, fill, set, write } from './dom.js';
import { interlockList, levelOf, showNotes } from './findings.js';
import { lamps, readouts } from './readouts.js';
import { Animation } from './scene.js';
import { measure, sentence, withUnit, words } from './units.js';

export async function makeCard(device, link) {
  const kind = await import(`../devices/${device.type}.js`).catch(() => generic);
  return new Card(device, kind, link);
}

class Card {
  constructor(device, kind, link) {
    const fitted = key => key in device.roles;
    const face = kind.face(device);
    this.device = device;
    this.kind = kind;
    this.controls = new Controls(device, link);
    this.animation = kind.scene && new Animation(kind.scene(device));
    this.gauges = [face.readouts, face.lamps].map((entries, i) => [readouts, lamps][i](entries.filter(({ key }) => fitted(key))));
    this.charts = face.charts
      .map(chart => ({ ...chart, keys: chart.keys.filter(fitted) }))
      .filter(chart => chart.keys.length)
      .map(chart => new Chart(chart));
    this.interlocks = interlockList();
    this.state = el('p.state');
    this.step = el('p.step');
    this.notes = el('ul.notes.live');
    this.counters = el('dl.table');
    this.signals = el('dl.table');
    this.chip = el('a', { href: `#device-${device.name}` }, el('span', device.name), el('b'));
    // All that changes height lies below the controls, so that no button moves under a finger.
    this.node = el('section.panel.card', { id: `device-${device.name}`, 'aria-label': device.name },
      el('div.live',
        el('div.heading', el('h2', device.name, el('small', words(device.type))), el('div', this.state, this.step)),
        this.animation && el('div.scene', this.animation.node),
        this.gauges.map(gauge => gauge.node)),
      el('div.controls', kind.controls(this.controls, device)),
      this.notes,
      el('div.charts.live', this.charts.map(chart => chart.node)),
      el('div.folds.live',
        this.interlocks.node,
        el('details', el('summary', 'Service counters'), this.counters),
        el('details', el('summary', 'Signals'), this.signals)));
  }

  show(status, boat, nowS) {
    const { telemetry } = status;
    const level = levelOf(status);
    this.status = status;
    set(this.node, { 'data-worst': level });
    for (const node of [this.state, this.chip.lastChild]) {
      write(set(node, { 'data-level': level }), words(status.state));
    }
    write(this.step, sentence(status.step ?? status.fault?.code.replaceAll('-', ' ') ?? (telemetry.awake === false ? 'asleep' : this.kind.remark?.(telemetry)) ?? ''));
    this.gauges.forEach(gauge => gauge.update(telemetry));
    this.charts.forEach(chart => chart.add(nowS, telemetry));
    this.animation?.show({ ...boat.telemetry, ...telemetry });
    showNotes(this.notes, status);
    this.interlocks.update(status);
    this.#table(this.counters, role => role === 'counter');
    this.#table(this.signals, role => role !== 'counter');
  }

  #table(node, wanted) {
    if (!node.parentNode.open) return;
    const rows = Object.entries(this.status.telemetry)
      .filter(([key]) => wanted(this.device.roles[key]))
      .map(([key, value]) => [this.device.roles[key] === 'counter' ? measure(key).label : key, withUnit(key, value)]);
    fill(node, rows, ([name, value]) => el('div', el('dt', name), el('dd', value)));
  }

  allow(leave) {
    if (this.status) this.controls.update(this.status, leave);
  }

  drawCharts(nowS) {
    this.charts.forEach(chart => chart.draw(nowS));
  }
}
