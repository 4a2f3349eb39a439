// The panel of a kind of device that has no module of its own, made from its signals and actions alone.
// A module is named after its type. It exports `face` and `controls`, and may export `scene` and `remark`.

import { field, row } from '../js/controls.js';
import { measure } from '../js/units.js';

export function face({ roles }) {
  const keys = Object.keys(roles).filter(key => roles[key] !== 'counter');
  const measured = keys.filter(key => measure(key).unit);
  return {
    readouts: measured.slice(0, 4).map(key => ({ key })),
    lamps: keys.filter(key => !measured.includes(key) && roles[key] === 'input').map(key => ({ key })),
    charts: measured.slice(0, 2).map(key => ({ title: measure(key).label, keys: [key] })),
  };
}

export function controls(panel, { actions }) {
  const own = actions.filter(({ name }) => !['stop', 'reset', 'silence', 'wake', 'sleep'].includes(name));
  const rows = own.map(({ name, effect, parameters }) => {
    const fields = parameters.map(parameter => field(parameter));
    const values = () => Object.assign({}, ...fields.map(each => each.values()));
    return row(...fields.map(each => each.node), panel[effect === 'held' ? 'hold' : 'button'](name, { values }));
  });
  return [...rows, row(panel.button('stop'), panel.button('reset')), own.length > 0 && panel.seldom()];
}
