export const wordsOf = (line: string): string[] => line.replace(/#.*/s, '').match(/\S+/g) ?? [];

/** Whether an operation gives its name a block. */
export const binds = ([operation]: readonly string[]): boolean =>
  /^(alloc|calloc|alloc-many)$/.test(operation ?? '');

/** Whether an operation needs the block that its name was given. */
export const uses = ([operation]: readonly string[]): boolean =>
  /^free(-many|-inside)?$/.test(operation ?? '');

/** `a` to `z`, then `a1` and so on. */
export const shortName = (index: number): string =>
  `${String.fromCharCode(97 + (index % 26))}${Math.floor(index / 26) || ''}`;

/** As 5,000. toLocaleString would load the locale's data at every start of mm. */
export const withCommas = (number: number): string => `${number}`.replace(/\B(?=(\d{3})+$)/g, ',');
