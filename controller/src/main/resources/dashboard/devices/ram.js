// The panel of two-position gear. The profile does not say what shape it has, so it is drawn as a ram between its stops.

import { row } from '../js/controls.js';
import { set, svg, write } from '../js/dom.js';
import { WIDTH, label, mix, path, pivot, place, ram } from '../js/scene.js';

const AXIS = 150;
const FOOT = 36;
const HOME = 246;
const OUT = 426;

export const face = ({ drawing }) => ({
  readouts: [{ key: 'position_percent', label: 'Out, by time' }, { key: 'cycles' }],
  lamps: [
    { key: 'withdrawn' },
    { key: 'extended' },
    { key: 'locked' },
    { key: 'running', label: 'Pump' },
    ...drawing.guards.map(key => ({ key, caution: true })),
  ],
  charts: [{ title: 'Position', keys: ['position_percent'], span: [0, 100] }],
});

export function scene({ roles }) {
  const cylinder = ram(34, 12);
  const load = svg('g', svg('rect.plate', { x: -4, y: -46, width: 26, height: 92, rx: 4 }));
  const bolt = path('pin', 'M0 0V-34');
  const where = label('figure.middle', WIDTH / 2, 46);
  const stops = [[HOME, 'Stowed'], [OUT, 'Deployed']].map(([x, name]) =>
    [path('limit', `M${x + 9} ${AXIS + 50}v36`), label('caption.middle', x + 9, AXIS + 106, name)]);
  return {
    title: 'The ram between its two ends',
    parts: [stops, cylinder.node, pivot([FOOT, AXIS]), load, 'locked' in roles && bolt, where],
    draw({ position_percent: percent, withdrawn, extended, locked }) {
      const eye = [mix(HOME, OUT, (percent ?? 50) / 100), AXIS];
      cylinder.draw([FOOT, AXIS], eye, HOME - FOOT - 20);
      place(load, eye).classList.toggle('ghost', percent == null);
      place(bolt, [HOME + 30, AXIS - (locked ? 26 : 54)]);
      set(bolt, { opacity: locked ? 1 : 0.5 });
      write(where, withdrawn === extended ? 'Between' : extended ? 'Out' : locked ? 'Home and locked' : 'Home');
      return false;
    },
  };
}

export const controls = panel => [
  row(panel.button('deploy'), panel.button('retract'), panel.button('stop'), panel.button('reset')),
  panel.seldom(),
];
