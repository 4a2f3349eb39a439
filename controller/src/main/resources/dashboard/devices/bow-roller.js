// The bow roller's panel.

import { field, row } from '../js/controls.js';
import { el } from '../js/dom.js';
import { armView } from './bow-roller/arm.js';
import { rodeView } from './bow-roller/rode.js';

export const face = ({ drawing }) => ({
  readouts: [
    { key: 'rode_m', doubtful: 'rode_uncertain', lost: 'rode_lost' },
    { key: 'scope', unit: ': 1', decimals: 1, lost: 'rode_lost' },
    { key: 'from_anchor_m', decimals: 0 },
    { key: 'watch_radius_m', decimals: 0 },
    { key: 'current_a' },
    { key: 'supply_v', label: 'Battery' },
  ],
  lamps: [
    { key: 'watching', label: 'Anchor watch' },
    { key: 'anchor_home', label: 'Home' },
    { key: 'up' },
    { key: 'down' },
    { key: 'sense_up', label: 'Hauling' },
    { key: 'sense_down', label: 'Veering' },
    { key: 'wash' },
    { key: 'stopper_engaged', label: 'Stopper', caution: true },
    { key: 'locker_open', label: 'Locker', caution: true },
    { key: 'motor_hot', label: 'Hot', caution: true },
  ],
  charts: [
    { title: 'Windlass', keys: ['current_a'], span: [0, drawing.overload_a / 2] },
    { title: 'Position', keys: ['rode_m', 'arm_deg'], span: [0, 10], right: 'arm_deg' },
  ],
});

export function scene({ drawing }) {
  const views = [armView(drawing), rodeView(drawing)];
  return {
    title: 'Side view of the bow roller, and of the rode',
    parts: views.map(view => view.node),
    draw: readings => views.forEach(view => view.draw(readings)),
  };
}

export function controls(panel, { drawing }) {
  const rode = field({ name: 'rode_m' }, 'Rode', 'more_m');
  const scope = field({ name: 'scope' });
  const count = field(panel.parameter('set-rode', 'rode_m'), 'True rode');
  const radius = field(panel.parameter('watch', 'radius_m'), 'Watch radius');
  radius.input.placeholder = 'by the rode';
  // A deploy goes by one or the other, so typing in one empties the other.
  const exclude = (typed, other) => typed.input.addEventListener('input', () => {
    other.input.value = '';
    scope.input.placeholder = rode.input.value ? '' : drawing.scope;
  });
  exclude(rode, scope);
  exclude(scope, rode);
  scope.input.placeholder = drawing.scope;
  const target = () => ({ ...rode.values(), ...scope.values() });
  return [
    row(panel.button('deploy', { values: target }), panel.button('retract'), panel.button('stop'), panel.button('reset')),
    row(panel.action('deploy') ? el('div.pair', rode.node, scope.node) : null, panel.hold('jog-down', { label: '▼ Jog down' }), panel.hold('jog-up', { label: '▲ Jog up' })),
    row(radius.node, panel.button('watch', { values: radius.values }), panel.button('unwatch')),
    panel.seldom(row(count.node, panel.button('set-rode', { values: count.values }), panel.button('open', { label: 'Open only' })),
      row(panel.button('relearn', { label: 'Learn afresh' }))),
  ];
}
