import type { Test } from '../assignment/assignment.ts';
import { describeEnding } from '../model/ending.ts';
import { GraderError } from '../model/errors.ts';
import type { Passed } from '../model/test-fact.ts';
import { tail } from '../model/text/excerpt.ts';
import { type Outcome, succeeded } from '../sandbox/job.ts';
import { runCommand } from '../select/plan.ts';
import { valgrindLimits } from './limits.ts';
import type { Program } from './program.ts';

const FILE = 'measures.txt';
const ADVICE_FILE = 'advice.txt';
const MAX = { names: 16, numbers: 200, bytes: 100_000, adviceBytes: 4000 };

const adviceIn = (bytes?: Buffer) => bytes?.toString('utf8', 0, MAX.adviceBytes).trimEnd() ?? '';

const numberIn = (word: string) => (/^[-+]?[\d.]+(e[-+]?\d+)?$/i.test(word) ? Number(word) : Number.NaN);

/** What a run left in measures.txt: on each line a name, and one number or several. Other lines are skipped. */
export function reportedIn({ files }: Outcome): Passed['reported'] {
  const lines = files.get(FILE)?.toString('latin1', 0, MAX.bytes).split('\n') ?? [];
  const rows = lines.flatMap((line) => {
    const [name = '', ...words] = line.trim().split(/\s+/);
    const numbers = words.slice(0, MAX.numbers).map(numberIn);
    return /^\w[\w.+-]{0,99}$/.test(name) && numbers.length > 0 && numbers.every(Number.isFinite)
      ? [[name, numbers] as const]
      : [];
  });
  return Object.fromEntries(rows.slice(0, MAX.names));
}

/** Runs a measure's command once on the scripts of these tests. It throws unless that prints a number for each. */
export async function runMeasure(
  program: Program,
  run: string,
  tests: readonly [Test, ...Test[]],
): Promise<{ numbers: number[]; advice: string }> {
  const [{ hidden }] = tests;
  const outcome = await runOnScripts(program, run, tests);
  const numbers = String(outcome.stdout).trim().split(/\s+/).map(numberIn);
  if (succeeded(outcome) && numbers.length === tests.length && numbers.every(Number.isFinite))
    return { numbers, advice: hidden ? '' : adviceIn(outcome.files.get(ADVICE_FILE)) };
  // Students read this, and the command may have quoted a hidden script.
  const quoted = hidden ? '' : tail(outcome.stderr, 1, 200).replace('…\n', '').trim();
  throw new GraderError(
    `its command ${outcome.ending.kind === 'exit' ? 'did not print a number for each script' : describeEnding(outcome.ending)}${quoted && `: ${quoted}`}`,
  );
}

/** What a measure's `advice` command prints. It has the limits of this test's measuring, and throws if it fails. */
export async function runAdvice(program: Program, advice: string, test: Test): Promise<string> {
  const outcome = await runOnScripts(program, advice, [test]);
  if (succeeded(outcome)) return adviceIn(outcome.stdout);
  throw new GraderError(`the command for advice ${describeEnding(outcome.ending)}`);
}

async function runOnScripts(program: Program, line: string, [first, ...rest]: readonly [Test, ...Test[]]) {
  const input = {
    script: first.script,
    moreScripts: rest.map((test) => test.script),
    args: [],
    stdin: false,
    hidden: first.hidden,
    limits: valgrindLimits(program.limits(first)),
  };
  const workspace = await program.workspace();
  return workspace.run({ input, command: runCommand(line), files: workspace.artifacts.all });
}
