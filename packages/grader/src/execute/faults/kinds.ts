import { plural } from '../../model/text/excerpt.ts';

/** The plain sentence for each kind of fault, whichever tool saw it. */
const SENTENCES = {
  'null-pointer': 'The program follows a NULL pointer.',
  'bad-pointer': 'The program follows a pointer to memory that is not its own.',
  'failed-allocation':
    'sbrk or mmap failed and returned (void *)-1, and the program uses that as an address without checking.',
  'bad-jump':
    'The program jumps to where there is no code: a function pointer is bad, or a local array has overflowed.',
  'use-after-free': 'The program uses memory after it was freed.',
  'use-after-return': 'The program uses a local variable after its function or block has ended.',
  'double-free': 'The program frees a block that is already free.',
  'bad-free': 'The program frees an address that malloc did not give, or frees it in the wrong way.',
  'never-set': 'The program uses a value that was never set.',
  'overlapping-copy': 'The program copies between places that overlap, which only memmove may do.',
  'stack-overflow': 'The stack runs out: a local array is too large, or calls go too deep.',
  'endless-recursion': 'A function keeps calling itself, until the stack runs out.',
  'division-by-zero': 'The program divides by zero.',
  abort: 'The program is aborted.',
  'illegal-instruction':
    'The program reaches code that cannot run, such as the end of a function that must return a value.',
  'endless-loop': 'This loop never ends.',
  'still-running': 'The program was still running here when it was stopped.',
  waiting: 'The program waits here, and never goes on.',
};

export const faultOf = (kind: keyof typeof SENTENCES) => ({ kind, text: SENTENCES[kind] });

export const crashElsewhere = {
  kind: 'bad-pointer',
  text: 'The program crashes after your code has run: that gave out a bad pointer, or wrote over memory that is not its own.',
};

const access = (isWrite: boolean) => `The program ${isWrite ? 'writes' : 'reads'}`;

export const outsideGlobal = (isWrite: boolean) => ({
  kind: 'out-of-bounds',
  text: `${access(isWrite)} outside a global array.`,
  isOutOfBoundsRead: !isWrite,
});

/** `what` is the block or the variable, and `distance` the bytes between it and the access. */
export function outOfBounds(isWrite: boolean, distance: number, isAfter: boolean, what: string) {
  const far = distance === 0 ? 'just' : plural(distance, 'byte');
  const side = isAfter ? 'past the end' : 'before the start';
  return {
    kind: 'out-of-bounds',
    text: `${access(isWrite)} ${far} ${side} of ${what}.`,
    isOutOfBoundsRead: !isWrite,
  };
}
