const NUMBERS = new Intl.NumberFormat('en', { maximumFractionDigits: 2 });

export const number = (value: number): string => NUMBERS.format(value).replace('-', '−');

export const count = (value: number, noun: string): string =>
  `${number(value)} ${noun}${value === 1 ? '' : 's'}`;

/** Only all of it is 100%, and only none of it 0%. */
export const percent = (share: number): string =>
  share > 0 && share < 0.005 ? '<1%' : `${share < 1 ? Math.min(99, Math.round(share * 100)) : 100}%`;

export const sentence = (text: string): string =>
  `${text.charAt(0).toUpperCase()}${text.slice(1)}${/[.!?]$/.test(text) ? '' : '.'}`;

export const shortened = (text: string, most: number): string =>
  text.length > most ? `${text.slice(0, most - 1)}…` : text;

export const listed = (items: readonly string[], most: number): string =>
  items.length > most
    ? `${items.slice(0, most - 1).join(', ')} and ${items.length - most + 1} more`
    : items.join(', ').replace(/, (?!.*, )/, ' and ');

/** A measure's value. Any unit but a percentage stands in a heading. */
export const measured = (value?: number, unit?: string): string =>
  value === undefined ? '' : `${number(Math.round(value * 10) / 10)}${unit === '%' ? unit : ''}`;
