// Numbers and times for people.

export const unknown = '–';

function fixed(value, decimals) {
  const step = 10 ** -decimals;
  const digits = Math.min(Math.max(decimals, 0), 12);
  const rounded = Math.round(value / step) * step || 0;
  // Thousands are set off by a thin space: half the world reads 1,600 as 1.6.
  return rounded.toLocaleString('en-GB', { minimumFractionDigits: digits, maximumFractionDigits: digits, useGrouping: 'min2' })
    .replaceAll(',', '\u202f');
}

// The decimal place of a value's last significant digit, once it has been rounded: 0.0996 to two digits is 0.10.
function decimalsOf(value, digits) {
  return digits - 1 - Number(value.toExponential(digits - 1).split('e')[1]);
}

export function significant(value, digits = 4) {
  return value === undefined ? unknown : fixed(value, value === 0 ? 0 : decimalsOf(value, digits));
}

export function tenths(value) {
  return value === undefined ? unknown : fixed(value, 1);
}

// The uncertainty gets two digits and the value ends at the same place, so no digit claims more than is known.
export function withUncertainty(value, u95) {
  if (value === undefined || !(u95 > 0)) {
    return [significant(value, 3), ''];
  }
  const decimals = decimalsOf(u95, 2);
  return [fixed(value, decimals), `± ${fixed(u95, decimals)}`];
}

export function duration(seconds) {
  const [size, unit] = [[86400, 'days'], [3600, 'h'], [60, 'min']].find(([size]) => seconds >= 2 * size) ?? [1, 's'];
  return `${Math.max(0, Math.floor(seconds / size))} ${unit}`;
}
