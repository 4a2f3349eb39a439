// Hold-to-run. The page repeats the command while the button is down, and the controller stops when repeats cease.
// Whatever ends a hold, only a new press starts the next.

import { set } from './dom.js';
import { toast } from './toast.js';

const REPEAT_MS = 125;
const KEYS = [' ', 'Enter'];

let current = null;

export function releaseHold() {
  const hold = current;
  if (!hold) return;
  current = null;
  clearInterval(hold.timer);
  set(hold.button, { 'aria-pressed': 'false' });
  if (!hold.refused) hold.letGo();
}

/** `command(repeat)` sends it once, and resolves to the reply. `letGo` ends the movement before it lapses. */
export function holdToRun(button, command, letGo) {
  function press() {
    if (current || button.disabled) return;
    const hold = { button, letGo, refused: false };
    const send = async repeat => {
      const reply = await command(repeat);
      if (!reply.accepted && current === hold) {
        // A stop sent now could end somebody else's command, which may be why this one was refused.
        hold.refused = true;
        releaseHold();
        toast(reply);
      }
    };
    current = hold;
    hold.timer = setInterval(() => send(true), REPEAT_MS);
    set(button, { 'aria-pressed': 'true' });
    send(false);
  }

  const release = () => current?.button === button && releaseHold();
  set(button, { 'aria-pressed': 'false' });
  button.addEventListener('pointerdown', event => {
    if (event.button !== 0) return;
    // A touch is captured by the button, and a finger that slid off would then still count as pressing.
    if (button.hasPointerCapture(event.pointerId)) button.releasePointerCapture(event.pointerId);
    press();
  });
  button.addEventListener('keydown', event => {
    if (!KEYS.includes(event.key)) return;
    event.preventDefault();
    if (!event.repeat) press();
  });
  button.addEventListener('contextmenu', event => event.preventDefault());
  for (const type of ['pointerup', 'pointercancel', 'pointerleave', 'keyup', 'blur']) {
    button.addEventListener(type, release);
  }
  return button;
}

addEventListener('blur', releaseHold);
addEventListener('pagehide', releaseHold);
document.addEventListener('visibilitychange', releaseHold);
