// The thruster's panel.

import { row, slider } from '../js/controls.js';
import { el } from '../js/dom.js';
import { duration, measure } from '../js/units.js';
import { legView } from './thruster/leg.js';
import { planView, side } from './thruster/plan.js';

export const face = ({ drawing }) => ({
  readouts: [
    { key: 'thrust_n', ...measure('thrust_n').unit === 'N' && { unit: 'kN', by: 0.001, decimals: 1 } },
    { key: 'prop_rpm', label: 'Propeller' },
    { key: 'supply_bar' },
    { key: 'oil_c' },
  ],
  lamps: [
    { key: 'leg_stowed', label: 'Up' },
    { key: 'leg_deployed', label: 'Down' },
    { key: 'drive_enable', label: 'Drive' },
    { key: 'hand_pump', caution: true },
    { key: 'oil_low', caution: true },
    { key: 'motor_hot', label: 'Hot', caution: true },
  ],
  charts: [
    { title: 'Pressure', keys: ['supply_bar', 'cap_bar', 'rod_bar'], span: [0, drawing.lift_bar] },
    { title: 'Position', keys: ['stroke_mm'], span: [0, drawing.stroke_mm] },
  ],
});

export const remark = ({ retract_in_s: seconds }) => seconds == null ? null : `retracts itself in ${duration(seconds)}`;

export function scene({ drawing }) {
  const views = [legView(drawing), planView(drawing)];
  return {
    title: 'Side view of the thruster, and its azimuth from above',
    parts: views.map(view => view.node),
    draw(readings, seconds) {
      views.forEach(view => view.draw(readings, seconds));
      return Math.abs(readings.prop_rpm) > 3;
    },
  };
}

export function controls(panel, { drawing }) {
  // A pod with no stops can be steered through dead astern, so its slider goes on past it to the other beam.
  const limit = drawing.endless ? 270 : Math.floor(drawing.azimuth_limit_deg / 5) * 5;
  const bearing = degrees => Math.abs(degrees) > 180 ? degrees - Math.sign(degrees) * 360 : degrees;
  const power = slider('Power', { min: 5, max: 100, step: 5, value: 30 }, percent => `${percent} %`);
  const azimuth = slider('Pod', { min: -limit, max: limit, step: 5, value: 0 }, degrees => side(bearing(degrees)));
  // Letting go asks for no thrust. A stop would do that too, but would also switch off the automatic retraction.
  const thrust = (label, sign) => panel.hold('thrust', {
    label,
    values: () => ({ percent: sign * power.input.valueAsNumber, azimuth_deg: bearing(azimuth.input.valueAsNumber) }),
    rest: { action: 'thrust', percent: 0 },
  });
  return [
    row(panel.button('deploy'), panel.button('retract'), panel.button('stop'), panel.button('reset')),
    row(el('div.pair', power.node, azimuth.node), thrust('◀ Astern', -1), thrust('Ahead ▶', 1)),
    panel.seldom(),
  ];
}
