// Puts the page together, and keeps it linked to the controller.

import { ask } from './api.js';
import { showBench } from './bench.js';
import { makeCard } from './card.js';
import { byId, set } from './dom.js';
import { History } from './history.js';
import { releaseHold } from './hold.js';
import { Link } from './link.js';
import { Masthead } from './masthead.js';
import { offerSignOut, signIn } from './sign-in.js';
import { toast } from './toast.js';
import { useUnits } from './units.js';

const RETRY_MS = 1000;
const JUDGE_MS = 200;
const CHART_MS = 400;

const link = new Link();
const masthead = new Masthead(link);
const history = new History();
const nowS = () => performance.now() / 1000;
let boat = null;
let cards = [];

const mayCommand = () => boat?.rank === 'crew' && boat.remote === 'control';

async function build(described) {
  useUnits(described.units);
  cards = await Promise.all(described.devices.map(device => makeCard(device, link)));
  boat = described;
  masthead.introduce(boat);
  byId('cards').append(...cards.map(card => card.node));
  byId('overview').append(...cards.map(card => card.chip));
  set(document.querySelector('main'), { hidden: false });
  if (boat.password) offerSignOut();
  if (boat.bench) showBench(boat.rank === 'crew').catch(toast);
}

function show(status) {
  masthead.show(status);
  cards.forEach((card, i) => card.show(status.devices[i], status.boat, nowS()));
  history.catchUp(status.last_serial);
  judge();
}

function judge() {
  if (!link.fresh) releaseHold();
  document.body.classList.toggle('stale', !link.fresh);
  masthead.showLink();
  cards.forEach(card => card.allow({ mayMove: link.fresh && mayCommand(), maySignal: boat?.rank === 'crew' }));
}

async function connect() {
  const described = await ask('api/boat');
  if (!boat) {
    await build(described);
  } else if (JSON.stringify(described) !== JSON.stringify(boat)) {
    // The controller came back with another profile.
    location.reload();
    return;
  }
  history.forget();
  await link.follow(show);
  judge();
}

setInterval(judge, JUDGE_MS);
setInterval(() => document.hidden || cards.forEach(card => card.drawCharts(nowS())), CHART_MS);

for (;;) {
  try {
    await connect();
  } catch (error) {
    link.trouble = error.message.replace(/\.$/, '');
    if (error.status === 401) {
      await signIn();
      continue;
    }
  }
  await new Promise(resolve => setTimeout(resolve, RETRY_MS));
}
