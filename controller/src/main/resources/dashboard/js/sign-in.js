// Asks for the password. The browser then keeps a pass in a cookie that no script can read.

import { ask, post } from './api.js';
import { byId, set, write } from './dom.js';

/** Resolves once signed in. */
export function signIn() {
  const form = set(byId('sign-in'), { hidden: false });
  const password = byId('password');
  password.focus();
  return new Promise(resolve => {
    form.onsubmit = async event => {
      event.preventDefault();
      try {
        await post('session', { password: password.value });
        set(form, { hidden: true });
        resolve();
      } catch (error) {
        write(byId('sign-in-note'), error.message);
      }
      password.value = '';
    };
  });
}

export function offerSignOut() {
  set(byId('sign-out'), { hidden: false }).addEventListener('click', async () => {
    await ask('session', { method: 'DELETE' });
    location.reload();
  });
}
