// One device's buttons and fields. The controller judges every command: a blocked button is marked, and still asks.

import { el, set, write } from './dom.js';
import { holdToRun, releaseHold } from './hold.js';
import { toast } from './toast.js';
import { measure, words } from './units.js';

export class Controls {
  #buttons = [];
  #override = el('input', { type: 'checkbox' });

  constructor(device, link) {
    this.device = device;
    this.link = link;
  }

  action(name) {
    return this.device.actions.find(action => action.name === name);
  }

  parameter(action, name) {
    return this.action(action).parameters.find(parameter => parameter.name === name);
  }

  /** Null if the device has no such action. `values` gives the arguments. */
  button(name, { label = words(name), values = () => ({}) } = {}) {
    const button = this.#make(name, el('button', { type: 'button' }, label));
    button?.addEventListener('click', async () => {
      releaseHold();
      const reply = name === 'stop' ? this.link.stop(this.device.name) : this.#send(name, values());
      this.#override.checked = false;
      toast(await reply);
    });
    return button;
  }

  /** `rest` is the command that letting go sends. */
  hold(name, { label = words(name), values = () => ({}), rest = { action: 'stop' } } = {}) {
    const button = this.#make(name, el('button.hold', { type: 'button' }, label, el('small', 'hold')));
    return button && holdToRun(button, repeat => this.#send(name, values(), repeat), () => {
      this.link.send(this.device.name, { ...rest, ...this.#overriding() });
      this.#override.checked = false;
    });
  }

  #make(name, button) {
    if (!this.action(name)) return null;
    this.#buttons.push(set(button, { 'data-action': name, disabled: name !== 'stop' }));
    return button;
  }

  #overriding() {
    return this.#override.checked ? { override: true } : {};
  }

  #send(action, values, repeat) {
    return this.link.send(this.device.name, { action, ...values, ...this.#overriding() }, repeat);
  }

  /** For what is seldom wanted, and should not be under a thumb by accident. */
  seldom(...rows) {
    const override = el('label.check', this.#override, ' Override speed and depth interlocks, for one command');
    const node = el('details.seldom', el('summary', 'More controls'), rows, row(this.button('wake'), this.button('sleep')), override);
    node.addEventListener('toggle', () => { this.#override.checked = false; });
    return node;
  }

  /** `mayMove` and `maySignal` are what the link, the password and the profile allow at this moment. */
  update(status, { mayMove, maySignal }) {
    const blocking = status.interlocks.filter(interlock => interlock.blocks);
    for (const button of this.#buttons) {
      const name = button.dataset.action;
      const blocker = blocking.find(interlock => interlock.refuses.includes(name));
      const moves = this.action(name).effect !== 'still';
      const why = moves && status.fault ? status.fault.message : blocker?.failure.message;
      set(button, { disabled: !(name === 'stop' ? maySignal : mayMove), 'data-blocked': why != null, title: why });
      button.classList.toggle('wanted', name === 'reset' && status.fault != null);
    }
  }
}

/** For a number. It is a text field, because a browser's number field drops what it does not know: "7,5" became 75. */
export const NUMBER_INPUT = { type: 'text', inputmode: 'decimal', autocomplete: 'off', autocapitalize: 'off', spellcheck: 'false', maxlength: 40 };

/**
 * A field for one of an action's parameters. What is typed goes to the controller as it is, which reads it or says why not.
 * `more` names the parameter that a length with a plus sign before it is sent as.
 */
export function field({ name }, label = measure(name).label, more = name) {
  const input = el('input', { ...NUMBER_INPUT, name });
  const unit = measure(name).unit;
  return {
    input,
    node: el('label.field', el('span', unit ? `${label}, ${unit}` : label), input),
    values() {
      const text = input.value.trim();
      return text ? { [measure(text.startsWith('+') ? more : name).typed]: text } : {};
    },
  };
}

export function slider(label, attributes, show) {
  const input = el('input', { type: 'range', ...attributes });
  const output = el('b');
  const refresh = () => write(output, show(input.valueAsNumber));
  input.addEventListener('input', refresh);
  refresh();
  return { input, node: el('label.field', el('span', label, output), input) };
}

export const row = (...children) => el('div.row', children);
