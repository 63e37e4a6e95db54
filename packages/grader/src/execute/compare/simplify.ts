import type { TestConfig } from '../../assignment/test-schema.ts';

/** An output without the differences that do not count. */
export interface Simplified {
  readonly text: string;
  /** The byte of the output that a place in the text comes from. */
  byteAt(index: number): number;
}

const SPACE = /[ \t\r\n\v\f]+/g;

export function simplify(
  bytes: Buffer,
  encoding: 'utf8' | 'latin1',
  ignore: NonNullable<TestConfig['ignore']>,
): Simplified {
  const whole = bytes.toString(encoding);
  const kept = (space: string, index: number) => {
    const [isFirst, isLast] = [index === 0, index + space.length === whole.length];
    if (ignore.includes('whitespace')) {
      if (isFirst || isLast) return '';
      return ignore.includes('order') && space.includes('\n') ? '\n' : ' ';
    }
    if (ignore.includes('outer-space') && (isFirst || isLast)) return '';
    if (!ignore.includes('trailing-space'))
      return ignore.includes('outer-space') ? space.replaceAll('\r\n', '\n') : space;
    const lines = space.split('\n');
    return isLast ? '' : '\n'.repeat(lines.length - 1) + lines.at(-1);
  };
  // A letter whose small form is longer stays as it is, so that no place moves.
  const small = (letter: string) =>
    letter.toLowerCase().length === letter.length ? letter.toLowerCase() : letter;
  const spaced = whole.replace(SPACE, kept);
  return {
    text: ignore.includes('case')
      ? spaced.replace(encoding === 'utf8' ? /\p{Lu}/gu : /[A-Z]/g, small)
      : spaced,
    byteAt(index) {
      let at = index;
      for (const { 0: space, index: start } of whole.matchAll(SPACE)) {
        const { length } = kept(space, start);
        if (start + length > at || (start > 0 && start === at)) break;
        at += space.length - length;
      }
      return Buffer.byteLength(whole.slice(0, at), encoding);
    },
  };
}
