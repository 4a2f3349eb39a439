// Every telemetry key ends in its unit, so a name, a symbol and a precision follow from the key alone.

const UNITS = [
  ['c_min', 'K/min', 1], ['m_min', 'm/min', 0], ['m_s', 'm/s', 2], ['percent', '%', 0], ['hours', 'h', 2],
  ['rpm', 'rpm', 0], ['deg', '°', 0], ['bar', 'bar', 0], ['mm', 'mm', 0], ['kn', 'kn', 1], ['kw', 'kW', 1],
  ['nm', 'N·m', 0], ['ms', 'ms', 1], ['m', 'm', 1], ['v', 'V', 1], ['a', 'A', 0], ['c', '°C', 0], ['n', 'N', 0],
  ['s', 's', 0],
];

/** For a boat that goes by feet: a metric ending's twin, with its symbol, its size in the metric unit, and its decimals. */
const IMPERIAL = {
  m: ['ft', 'ft', 0.3048, 1], mm: ['in', 'in', 25.4, 1], m_s: ['ft_s', 'ft/s', 0.3048, 1],
  m_min: ['ft_min', 'ft/min', 0.3048, 0], n: ['lbf', 'lbf', 4.4482216152605, 0],
};

let inFeet = false;

/** Takes the profile's `units`. It must come before anything is measured. */
export function useUnits(units) {
  inFeet = units === 'feet';
}

export const UNKNOWN = '–––';

export function words(name) {
  const spaced = name.replace(/[_-]/g, ' ');
  return spaced.charAt(0).toUpperCase() + spaced.slice(1);
}

/** Telemetry is always metric. `by` turns it into the unit that is shown, and `typed` is the key of a number typed in that unit. */
export function measure(key) {
  const [suffix, unit, decimals] = UNITS.find(([end]) => `_${key}`.endsWith(`_${end}`)) ?? ['', '', null];
  const stem = suffix && suffix !== 'hours' ? key.slice(0, -suffix.length - 1) : key;
  const label = words(stem || (key === 'rpm' ? 'speed' : key));
  if (!inFeet || !(suffix in IMPERIAL)) return { label, unit, decimals, by: 1, typed: key };
  const [ending, symbol, size, places] = IMPERIAL[suffix];
  return { label, unit: symbol, decimals: places, by: 1 / size, typed: `${stem}_${ending}` };
}

/** With no decimals given, a count stays whole. Never "-0". */
export function figure(value, decimals) {
  if (!Number.isFinite(value)) return UNKNOWN;
  const text = value.toFixed(decimals ?? (Number.isInteger(value) ? 0 : 1));
  return Number(text) === 0 ? text.replace('-', '') : text.replace('-', '−');
}

export function withUnit(key, value, places) {
  if (typeof value === 'boolean') return value ? 'on' : 'off';
  const { unit, decimals, by } = measure(key);
  return value == null ? UNKNOWN : `${figure(value * by, places ?? decimals)}${unit === '°' ? '' : ' '}${unit}`.trim();
}

/** A signal's name keeps its spelling, since it is looked up in the profile. */
export const sentence = text => /^\S*_/.test(text) ? text : text.charAt(0).toUpperCase() + text.slice(1);

export function duration(seconds) {
  if (seconds < 120) return `${Math.floor(seconds)} s`;
  if (seconds < 7200) return `${Math.floor(seconds / 60)} min`;
  return seconds < 172800 ? `${Math.floor(seconds / 3600)} h` : `${Math.floor(seconds / 86400)} days`;
}
