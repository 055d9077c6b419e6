const plain = new Intl.NumberFormat(undefined, { maximumFractionDigits: 2 });
const short = new Intl.NumberFormat(undefined, { notation: 'compact', maximumSignificantDigits: 3 });
const share = new Intl.NumberFormat(undefined, { style: 'percent', maximumFractionDigits: 1 });

/** A number in the user's locale; the decimals of a large one are noise. */
export function number(value: number): string {
  return plain.format(Math.abs(value) >= 1000 ? Math.round(value) : value);
}

export function compact(value: number): string {
  return short.format(value);
}

export function percent(fraction: number): string {
  return share.format(fraction);
}

/** "1 job", "2 jobs". */
export function count(value: number, noun: string): string {
  return `${number(value)} ${noun}${value === 1 ? '' : 's'}`;
}
