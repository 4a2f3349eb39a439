// Every telemetry key ends in its unit, so a name, a symbol and a precision follow from the key alone.

const UNITS = [
  ['c_min', 'K/min', 1], ['m_min', 'm/min', 0], ['m_s', 'm/s', 2], ['percent', '%', 0], ['hours', 'h', 2],
  ['rpm', 'rpm', 0], ['deg', '°', 0], ['bar', 'bar', 0], ['mm', 'mm', 0], ['kn', 'kn', 1], ['kw', 'kW', 1],
  ['nm', 'N·m', 0], ['ms', 'ms', 1], ['m', 'm', 1], ['v', 'V', 1], ['a', 'A', 0], ['c', '°C', 0], ['n', 'N', 0],
  ['s', 's', 0],
];

export const UNKNOWN = '–––';

export function words(name) {
  const spaced = name.replace(/[_-]/g, ' ');
  return spaced.charAt(0).toUpperCase() + spaced.slice(1);
}

export function measure(key) {
  const [suffix, unit, decimals] = UNITS.find(([end]) => `_${key}`.endsWith(`_${end}`)) ?? ['', '', null];
  const stem = suffix && suffix !== 'hours' ? key.slice(0, -suffix.length - 1) : key;
  return { label: words(stem || (key === 'rpm' ? 'speed' : key)), unit, decimals };
}

/** With no decimals given, a count stays whole. Never "-0". */
export function figure(value, decimals) {
  if (!Number.isFinite(value)) return UNKNOWN;
  const text = value.toFixed(decimals ?? (Number.isInteger(value) ? 0 : 1));
  return Number(text) === 0 ? text.replace('-', '') : text.replace('-', '−');
}

export function withUnit(key, value) {
  if (typeof value === 'boolean') return value ? 'on' : 'off';
  const { unit, decimals } = measure(key);
  return value == null ? UNKNOWN : `${figure(value, decimals)}${unit === '°' ? '' : ' '}${unit}`.trim();
}

/** A signal's name keeps its spelling, since it is looked up in the profile. */
export const sentence = text => /^\S*_/.test(text) ? text : text.charAt(0).toUpperCase() + text.slice(1);

export function duration(seconds) {
  if (seconds < 120) return `${Math.floor(seconds)} s`;
  if (seconds < 7200) return `${Math.floor(seconds / 60)} min`;
  return seconds < 172800 ? `${Math.floor(seconds / 3600)} h` : `${Math.floor(seconds / 86400)} days`;
}
