// The controller's answer to the last thing that was pressed.

import { byId, set } from './dom.js';

let timer;

export function toast({ accepted, message }) {
  const node = byId('toast');
  node.textContent = message;
  set(node, { hidden: false, 'data-level': accepted ? 'ok' : 'warning' });
  clearTimeout(timer);
  // A length that is read back takes longer to check than a bare yes.
  timer = setTimeout(() => set(node, { hidden: true }), !accepted ? 9000 : /\d/.test(message) ? 5000 : 2500);
}
