export type HeapErrorKind =
  | 'invalid-option'
  | 'invalid-size'
  | 'null-pointer'
  | 'already-freed'
  | 'outside-heap'
  | 'inside-block'
  | 'out-of-memory'
  | 'table-full'
  | 'overflow'
  | 'underflow'
  | 'destroyed'
  | 'corrupt';

/** Where a call was made, as `__FILE__` and `__LINE__` tell it in C. */
export interface CallSite {
  readonly file: string;
  readonly line: number;
}

/** A call that was refused. The heap is as it was before the call. */
export class HeapError extends Error {
  override name = 'HeapError';
  readonly kind: HeapErrorKind;
  readonly site: CallSite | undefined;

  constructor(kind: HeapErrorKind, message: string, site?: CallSite) {
    super(site ? `${site.file}:${site.line}: ${message}` : message);
    this.kind = kind;
    this.site = site;
  }
}

export function requireSize(size: number, least = 1): void {
  if (Number.isInteger(size) && size >= least) return;
  throw new HeapError('invalid-size', `a size must be a whole number from ${least} up, not ${shown(size)}`);
}

export function wholeOption(name: string, value: number, least: number, most: number): number {
  if (Number.isInteger(value) && value >= least && value <= most) return value;
  const expected = `a whole number from ${least} to ${most}`;
  throw new HeapError('invalid-option', `${name} must be ${expected}, not ${shown(value)}`);
}

export function choiceOption<const Choice>(name: string, value: unknown, choices: readonly Choice[]): Choice {
  const choice = choices.find((candidate) => candidate === value);
  if (choice !== undefined) return choice;
  throw new HeapError('invalid-option', `${name} must be ${alternatives(choices)}, not ${shown(value)}`);
}

/** Why an address that starts no allocated block cannot be freed, in a heap that has reached `extent`. */
export function badFree(address: number | null, extent: number, isFree: (at: number) => boolean): HeapError {
  if (address === null) return new HeapError('null-pointer', 'cannot free NULL');
  const start = `cannot free ${shown(address)}`;
  if (!Number.isInteger(address) || address < 0 || address >= extent) {
    return new HeapError('outside-heap', `${start}: it is outside the heap`);
  }
  return isFree(address)
    ? new HeapError('already-freed', `${start}: it is already free`)
    : new HeapError('inside-block', `${start}: it is inside a block, not at its start`);
}

export function ensureIntact(holds: boolean, otherwise: string): void {
  if (!holds) throw new HeapError('corrupt', `the heap is corrupt: ${otherwise}`);
}

export const alternatives = (choices: readonly unknown[]): string =>
  choices.join(', ').replace(/, (?!.*, )/, ' or ');

/** A user's value for a message: short, and with nothing in it that a terminal would obey. */
export function shown(value: unknown): string {
  if (typeof value !== 'string') return String(value);
  const short = value.length > 40 ? `${value.slice(0, 40)}...` : value;
  return `"${short.replace(/\p{C}/gu, (hidden) => `\\u{${hidden.codePointAt(0)?.toString(16)}}`)}"`;
}
