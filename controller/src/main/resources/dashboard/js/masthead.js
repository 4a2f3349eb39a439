// The part that is always in view: instruments, the link, the worst alarm and the stop.

import { byId, set, write } from './dom.js';
import { alarms, showNotes } from './findings.js';
import { releaseHold } from './hold.js';
import { readouts } from './readouts.js';
import { toast } from './toast.js';
import { duration, figure } from './units.js';

export class Masthead {
  #instruments;
  #alarm = { level: 'ok', text: '' };

  constructor(link) {
    this.link = link;
    const stop = async () => {
      releaseHold();
      toast(await link.stop('boat'));
    };
    // On the way down, since a click never comes if a wet finger slides off. A keyboard's click has no detail.
    byId('stop').addEventListener('pointerdown', stop);
    byId('stop').addEventListener('click', event => event.detail === 0 && stop());
    addEventListener('keydown', event => event.key === 'Escape' && !event.repeat && stop());
    byId('silence').addEventListener('click', async () => toast(await link.send('boat', { action: 'silence' })));
  }

  introduce(boat) {
    const viewer = boat.rank === 'viewer';
    const limit = viewer ? 'View only' : boat.remote === 'monitor' ? 'Monitor only' : '';
    this.#instruments = readouts([{ key: 'speed_kn' }, { key: 'depth_m' }]);
    byId('instruments').append(this.#instruments.node);
    document.title = `${boat.name} · Deckhand`;
    write(byId('boat-name'), boat.name);
    write(set(byId('remote'), { hidden: !limit, title: viewer ? null : 'This page can only stop and silence.' }), limit);
    set(byId('simulated'), { hidden: !boat.bench });
    set(byId('stop'), { disabled: viewer });
    set(byId('silence'), { disabled: viewer });
  }

  show({ boat, devices }) {
    const { telemetry } = boat;
    const standing = [...devices, boat]
      .flatMap(device => alarms(device).map(({ level, message }) => ({ level, text: `${device.name}: ${message}` })))
      .sort((a, b) => (b.level === 'fault') - (a.level === 'fault'));
    if (telemetry.estop) standing.unshift({ level: 'fault', text: 'The emergency stop is pressed.' });
    const [worst = { level: 'ok', text: 'No alarms' }] = standing;
    this.#alarm = { ...worst, text: (standing.length > 1 ? `1 of ${standing.length} · ` : '') + worst.text };
    this.#instruments.update(telemetry);
    showNotes(byId('boat-notes'), boat);
    byId('silence').classList.toggle('wanted', telemetry.horn === true);
    write(byId('silence'), telemetry.horn ? 'Horn! Silence' : 'Silence');
    write(byId('health'), `Up ${duration(telemetry.uptime_s)} · worst tick ${figure(telemetry.worst_tick_ms, 1)} ms`
      + ` · ${telemetry.overruns} late ticks · ${telemetry.dropped_telemetry} dropped updates`);
  }

  showLink() {
    const { fresh, ageS, trouble } = this.link;
    const since = ageS === null ? '' : ' What is shown is out of date.';
    const { level, text } = fresh ? this.#alarm : { level: 'lost', text: `${trouble}.${since}` };
    set(byId('alarm-bar'), { 'data-level': level });
    write(byId('alarm'), text);
    write(set(byId('link'), { 'data-level': fresh ? 'ok' : 'lost' }), fresh ? 'Live' : ageS === null ? 'No data' : `${duration(ageS)} old`);
  }
}
