// An ordinary windlass's panel: a bow roller's, with no arm. An action that has no output gets no button.

import * as roller from './bow-roller.js';

export const { face, controls } = roller;

export const scene = device => ({ ...roller.scene(device), title: 'Side view of the windlass, and of the rode' });
