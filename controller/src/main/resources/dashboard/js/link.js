// The live stream: pictures in, commands out, and an honest account of how old the last picture is.

import { post } from './api.js';

const STALE_MS = 1500;
const GIVE_UP_MS = 6000;
const TRY_AGAIN_LATER = 1013;
/** The two clocks may drift apart by this much from one picture to the next. */
const DRIFT_MS = 0.2;
const UNSENT = { accepted: false, message: 'There is no link to the controller, so the command was not sent.' };
const UNANSWERED = { accepted: false, message: 'The link broke before the controller answered.' };

export class Link {
  /** Why there is no fresh picture. */
  trouble = 'Connecting to the controller';

  #socket = null;
  #waiting = new Map();
  #prefix = crypto.getRandomValues(new Uint32Array(2)).join('-');
  #sent = 0;
  #asOfMs = 0;
  #seen = 0;
  #offsetMs = Infinity;
  #takenAt = null;
  #heardAt = 0;
  #uptimeS = null;

  /** Resolves when the link has been lost. */
  follow(onStatus) {
    const url = new URL('api/stream', location.href);
    url.protocol = url.protocol.replace('http', 'ws');
    const socket = new WebSocket(url);
    this.#socket = socket;
    this.#offsetMs = Infinity;
    this.#heardAt = performance.now();
    socket.onmessage = message => this.#receive(JSON.parse(message.data), onStatus);
    return new Promise(resolve => {
      // A link that dies silently gives no close event for minutes.
      const watch = setInterval(() => performance.now() - this.#heardAt > GIVE_UP_MS && end({}), 1000);
      const end = ({ code, reason }) => {
        clearInterval(watch);
        socket.onmessage = socket.onclose = null;
        socket.close();
        this.#socket = null;
        this.trouble = code === TRY_AGAIN_LATER ? reason.replace(/\.$/, '') : 'The link to the controller is lost';
        this.#waiting.forEach(answer => answer(UNANSWERED));
        this.#waiting.clear();
        resolve();
      };
      socket.onclose = end;
    });
  }

  #receive({ reply, status, as_of_ms: asOfMs }, onStatus) {
    this.#heardAt = performance.now();
    if (reply) {
      this.#waiting.get(reply.id)?.(reply);
      this.#waiting.delete(reply.id);
      return;
    }
    // A picture's age is reckoned against the quickest one so far, so a backlog does not pass for news.
    this.#offsetMs = Math.min(this.#offsetMs + DRIFT_MS, this.#heardAt - asOfMs);
    this.#asOfMs = asOfMs;
    const uptimeS = status.boat.telemetry.uptime_s;
    const running = uptimeS !== this.#uptimeS;
    this.#uptimeS = uptimeS;
    this.trouble = running ? 'The link to the controller has stalled' : 'The control loop has stopped';
    if (running) {
      this.#seen = status.seen;
      this.#takenAt = asOfMs + this.#offsetMs;
      onStatus(status);
    }
  }

  /** Of the last picture, in seconds; null before the first. */
  get ageS() {
    return this.#takenAt === null ? null : (performance.now() - this.#takenAt) / 1000;
  }

  get fresh() {
    return this.#open && this.ageS !== null && this.ageS * 1000 < STALE_MS;
  }

  get #open() {
    return this.#socket?.readyState === WebSocket.OPEN;
  }

  /** Resolves to the reply. Nothing is kept to be sent later. A `repeat` is refused if a stop came since the press. */
  send(device, command, repeat = false) {
    if (!this.#open) return Promise.resolve(UNSENT);
    const id = `${this.#prefix}-${++this.#sent}`;
    const dated = { id, seen: this.#seen, ...command };
    this.#socket.send(JSON.stringify({ device, as_of_ms: this.#asOfMs, repeat, command: dated }));
    return new Promise(answer => this.#waiting.set(id, answer));
  }

  /** Goes by the stream and by a request of its own, since either may be the one that is stuck. */
  stop(device) {
    const command = { action: 'stop' };
    const streamed = this.send(device, command).then(reply => reply.accepted ? reply : Promise.reject(reply));
    const posted = post(`api/devices/${encodeURIComponent(device)}/command`, command, { keepalive: true });
    const late = new Promise(resolve => setTimeout(resolve, STALE_MS));
    const failed = { accepted: false, message: 'STOP WAS NOT CONFIRMED. Use the emergency stop.' };
    return Promise.race([Promise.any([streamed, posted]).catch(() => failed), late.then(() => failed)]);
  }
}
