// The alarm history, fetched from the controller's event log whenever the status says that there is more.

import { ask } from './api.js';
import { byId, el, fill } from './dom.js';
import { sentence } from './units.js';

const KEPT = 500;
const LEVELS = { fault: 'fault', warning: 'warning', reset: 'ok', cleared: 'ok', note: 'idle', state: 'idle' };
const WHEN = new Intl.DateTimeFormat(undefined, {
  month: 'short', day: 'numeric', hour: '2-digit', minute: '2-digit', second: '2-digit', hourCycle: 'h23',
});

export class History {
  #events = [];
  #serial = null;
  #asking = false;

  constructor() {
    byId('every-event').addEventListener('change', () => this.#show());
  }

  /** After a lost link: a controller with no journal numbers its events afresh. */
  forget() {
    this.#serial = null;
  }

  async catchUp(lastSerial) {
    if (this.#asking || lastSerial === this.#serial) return;
    this.#asking = true;
    const whole = this.#serial === null || lastSerial - this.#serial > KEPT;
    try {
      const news = await ask(`api/events?limit=${KEPT}${whole ? '' : `&after=${this.#serial}`}`);
      const known = whole ? [] : this.#events.filter(event => !(event.serial >= news[0]?.serial));
      this.#events = [...known, ...news].slice(-KEPT);
      this.#serial = lastSerial;
      this.#show();
    } catch {
      // The next status asks again.
    } finally {
      this.#asking = false;
    }
  }

  #show() {
    const all = byId('every-event').checked;
    const events = this.#events.filter(event => all || event.type !== 'state').reverse();
    fill(byId('events'), events, ({ time, type, message }) => el('li',
      el('time', { datetime: time }, WHEN.format(new Date(time))),
      el('b', { 'data-level': LEVELS[type] }, sentence(type)),
      el('span', message)));
  }
}
