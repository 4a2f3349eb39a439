// An ordinary windlass's panel: a bow roller's, with no arm, and with only the controls that its outputs allow.

import { field, row } from '../js/controls.js';
import * as roller from './bow-roller.js';

export const face = roller.face;

export const scene = device => ({ ...roller.scene(device), title: 'Side view of the windlass, and of the rode' });

export function controls(panel, device) {
  if (panel.action('deploy')) return roller.controls(panel, device);
  const count = field(panel.parameter('set-rode', 'rode_m'), 'True rode');
  const hauling = panel.action('retract')
    ? [row(panel.button('retract'), panel.hold('jog-up', { label: '▲ Jog up' }), panel.button('stop'), panel.button('reset'))]
    : [];
  return [...hauling, row(count.node, panel.button('set-rode', { values: count.values }), panel.button('relearn', { label: 'Learn afresh' }))];
}
