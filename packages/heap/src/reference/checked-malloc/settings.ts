import { alternatives, shown } from '../../core/errors.ts';

/** What a course may change in the handout. docs/reference/assignment.md says what each means. */
export const DEFAULTS = {
  size: 5000,
  largest: 4000,
  overhead: 64,
  blocks: 50,
  calloc: true,
  leaks: false,
  /** Off unless asked for, since older copies of the driver lack `fill` and `drain`. */
  fill: false,
};

export type Settings = Readonly<typeof DEFAULTS>;

/** The defaults, with these changes. A bad one throws a RangeError whose `setting` is its key. */
export function readSettings(given: Readonly<Record<string, unknown>>): Settings {
  const refusal = (setting: string, message: string) => Object.assign(new RangeError(message), { setting });
  const unknown = Object.keys(given).find((key) => !Object.hasOwn(DEFAULTS, key));
  if (unknown !== undefined)
    throw refusal(unknown, `is not a known setting: expected ${alternatives(Object.keys(DEFAULTS))}`);

  function whole(key: keyof Settings, least: number, most: number): number {
    const value = given[key] ?? DEFAULTS[key];
    if (typeof value === 'number' && Number.isInteger(value) && value >= least && value <= most) return value;
    const got = key in given ? `got ${shown(value)}` : `but it is ${value} when left out`;
    throw refusal(key, `expected a whole number from ${least} to ${most}, ${got}`);
  }
  function flag(key: keyof Settings): boolean {
    const value = given[key] ?? DEFAULTS[key];
    if (typeof value === 'boolean') return value;
    throw refusal(key, `expected true or false, got ${shown(value)}`);
  }

  const size = whole('size', 256, 65_536);
  const largest = whole('largest', 128, size);
  return {
    size,
    largest,
    overhead: whole('overhead', 0, largest),
    blocks: whole('blocks', 2, Math.min(largest, 200)),
    calloc: flag('calloc'),
    leaks: flag('leaks'),
    fill: flag('fill'),
  };
}

/** The first line of a script, which tells the driver and the engine what differs from the defaults. */
export const initLine = ({ size, blocks }: Settings): string =>
  [
    'init show=verdicts',
    ...(size === DEFAULTS.size ? [] : [`size=${size}`]),
    ...(blocks === DEFAULTS.blocks ? [] : [`slots=${blocks}`]),
  ].join(' ');
