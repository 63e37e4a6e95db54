import type { Files } from '../model/files.ts';
import { hashDeep, hashOf } from '../model/hash.ts';
import type { Reference } from '../model/reference.ts';
import { toUtf8 } from '../model/text/decode-text.ts';
import type { Test } from './assignment.ts';
import { USUAL } from './test-schema.ts';

export const EXTENSIONS = { stdout: 'out', stderr: 'err', exit: 'exit' } as const;

/** The hash leaves out the fields that cannot bear on a verdict. Any other field counts, so a new one is never forgotten. */
export function withHash(test: Omit<Test, 'hash'>, checkerFiles?: Files): Test {
  const { points, pointsBeforeDrop, extra, dropped, ...unscored } = test;
  const { name, description, hidden, explain, also, more, paths, baselines, ...rest } = unscored;
  return { ...test, hash: hashDeep(rest, checkerFiles) };
}

/** A test's file as it is used. One with a NUL is no text, so its carriage returns are data. */
export const asUsed = (bytes: Buffer, isRaw: boolean): Buffer =>
  isRaw || toUtf8(bytes).includes(0) ? bytes : normalizeText(bytes);

/** Undoes what editors do to a test's file: a byte-order mark, UTF-16, CRLF or CR. */
export function normalizeText(bytes: Buffer): Buffer {
  const utf8 = toUtf8(bytes);
  if (!utf8.includes('\r')) return utf8;
  return Buffer.from(utf8.toString('latin1').replace(utf8.includes('\n') ? /\r+\n/g : /\r/g, '\n'), 'latin1');
}

interface Series {
  readonly prefix: string;
  readonly count: number;
  readonly points: number;
  readonly seed: string;
  readonly hidden: boolean;
  readonly edges?: boolean;
}

export function generateTests(
  reference: Reference,
  { prefix, count, points, seed, hidden, edges }: Series,
): Test[] {
  return Array.from({ length: count }, (_, index) => {
    const number = Number.parseInt(hashOf(seed, index).slice(0, 8), 16);
    const script =
      edges && reference.generateEdges ? reference.generateEdges(number) : reference.generate(number, index);
    const name = `${prefix}-${index + 1}`;
    const expected = { stdout: Buffer.from(reference.run(script), 'latin1') };
    return withHash({ ...USUAL, name, points, hidden, script: Buffer.from(script, 'latin1'), expected });
  });
}
