// How a checker is called, and how it answers. Its first argument is always the test's script.
import { describeEnding } from '../../model/ending.ts';
import type { Files } from '../../model/files.ts';
import { excerpt } from '../../model/text/excerpt.ts';
import { type Job, type Outcome, succeeded } from '../../sandbox/job.ts';
import { lastLinesOf } from './output-judge.ts';

export const [OUTPUT, EXPECTED] = ['output.txt', 'expected.txt'];

interface Protocol {
  readonly args: readonly string[];
  /** Further files for the checker's folder. */
  readonly files?: Files;
  readonly job?: Pick<Job, 'input' | 'collect'>;
  /** It throws if the checker gave no answer. */
  readAnswer(outcome: Outcome): { share: number; message: string };
}

const FEEDBACK = 'feedback/';
const [ACCEPTED, WRONG_ANSWER] = [42, 43];

export const PROTOCOLS: Readonly<Record<'mm' | 'kattis', Protocol>> = {
  /** Exits with 0, and prints the share of the points and then any message for the student. */
  mm: {
    args: [OUTPUT, EXPECTED],
    readAnswer(outcome) {
      if (!succeeded(outcome)) throw failureOf(outcome);
      const [first = ''] = /^\s*\S*\s*/.exec(outcome.stdout.toString('latin1')) ?? [];
      return { share: shareOf(first), message: messageIn(outcome.stdout.subarray(first.length)) };
    },
  },
  /** A Kattis output validator reads the output on stdin, answers by its exit status, and may leave files in a folder. */
  kattis: {
    args: [EXPECTED, FEEDBACK],
    // A job's folders are made for the files in them.
    files: new Map([[`${FEEDBACK}judgemessage.txt`, Buffer.alloc(0)]]),
    job: { input: OUTPUT, collect: true },
    readAnswer(outcome) {
      const { ending, files } = outcome;
      if (ending.kind !== 'exit' || ![ACCEPTED, WRONG_ANSWER].includes(ending.status))
        throw failureOf(outcome);
      // judgemessage.txt often gives the answer away, and is not for students.
      const message = messageIn(files.get(`${FEEDBACK}teammessage.txt`) ?? Buffer.alloc(0));
      if (ending.status === WRONG_ANSWER) return { share: 0, message };
      if (files.has(`${FEEDBACK}score.txt`))
        throw new Error('it wrote score.txt, which does not say what share of the points that is');
      return { share: shareOf(String(files.get(`${FEEDBACK}score_multiplier.txt`) ?? 1)), message };
    },
  },
};

const failureOf = ({ ending, stderr }: Outcome) =>
  new Error(`${describeEnding(ending)}\n${lastLinesOf(stderr)}`.trimEnd());

const messageIn = (bytes: Buffer) => excerpt(bytes, 20, 2000).trimEnd();

/** Fractions that should add up to 1 often miss it in the last digit, which for a C `float` is the seventh. */
const ROUNDING_ERROR = 1e-6;

function shareOf(text: string): number {
  const value = /^[-+]?[\d.]+(e[-+]?\d+)?$/i.test(text.trim()) ? Number(text) : Number.NaN;
  const share = [0, 1].find((end) => Math.abs(value - end) < ROUNDING_ERROR) ?? value;
  if (share >= 0 && share <= 1) return share;
  const shown = excerpt(Buffer.from(text.trim(), 'latin1'), 1, 60).split('\n')[0];
  throw new Error(`expected a number from 0 to 1 first in its output, got "${shown}"`);
}
