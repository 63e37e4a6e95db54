import type { Test } from '../assignment/assignment.ts';
import { GraderError } from '../model/errors.ts';
import type { TestFact } from '../model/facts.ts';
import { tail } from '../model/text/excerpt.ts';
import type { Outcome } from '../sandbox/protocol.ts';
import { abnormalEnding } from './abnormal-ending.ts';
import { valgrindLimits } from './limits.ts';
import { succeeded } from './outcome.ts';
import type { Program } from './program.ts';

const FILE = 'measures.txt';
const MOST = { names: 16, numbers: 200, bytes: 100_000 };

const numberIn = (word: string) => (/^[-+]?[\d.]+(e[-+]?\d+)?$/i.test(word) ? Number(word) : Number.NaN);

/** What a run left in measures.txt: on each line a name, and one number or several. Other lines are passed over. */
export function reportedIn({ files }: Outcome): TestFact['reported'] {
  const lines = files.get(FILE)?.toString('latin1', 0, MOST.bytes).split('\n') ?? [];
  const rows = lines.flatMap((line) => {
    const [name = '', ...words] = line.trim().split(/\s+/);
    const numbers = words.slice(0, MOST.numbers).map(numberIn);
    return /^\w[\w.+-]{0,99}$/.test(name) && numbers.length > 0 && numbers.every(Number.isFinite)
      ? [[name, numbers] as const]
      : [];
  });
  return rows.length > 0 ? Object.fromEntries(rows.slice(0, MOST.names)) : undefined;
}

/** Runs a measure's command once on the scripts of these tests. It throws unless that prints a number for each. */
export async function runMeasure(
  program: Program,
  run: string,
  tests: readonly [Test, ...Test[]],
): Promise<number[]> {
  const [{ script, hidden }, ...rest] = tests;
  const limits = valgrindLimits(program.limits(tests[0]));
  const input = {
    script,
    further: rest.map((test) => test.script),
    run,
    args: [],
    stdin: false,
    hidden,
    limits,
  };
  const outcome = await program.runTool(input);
  const numbers = String(outcome.stdout).trim().split(/\s+/).map(numberIn);
  if (succeeded(outcome) && numbers.length === tests.length && numbers.every(Number.isFinite)) return numbers;
  // Students read this, and the command may have quoted a hidden script.
  const said = hidden ? '' : tail(outcome.stderr, 1, 200).replace('…\n', '').trim();
  throw new GraderError(
    `its command ${abnormalEnding(outcome, limits)?.reason ?? 'did not print a number for each script'}${said && `: ${said}`}`,
  );
}
