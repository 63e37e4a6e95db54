import { scriptsOf } from '../../assignment/assignment.ts';
import { judgeOne } from '../../execute/judges/judge.ts';
import type { Program } from '../../execute/program.ts';
import { runUnbuffered } from '../../execute/run-unbuffered.ts';
import type { Examined } from '../../model/facts.ts';
import { interpreterOf } from '../../model/files.ts';
import type { Note } from '../../model/results.ts';
import { isFailure, type TestFact, verdictOf } from '../../model/test-fact.ts';
import { someOf } from '../../select/paths.ts';
import type { Context } from './context.ts';

/** This many failures are run twice, to see whether the program does the same each time. */
const REPEATED = 3;

/** For tests that failed before the student's program began. Students read notes, so `facts` are of visible tests. */
export function notesOnFailedStarts({ plan, assignment }: Program, all: Examined['tests']): Note[] {
  const dropped = scriptsOf(assignment.tests).flatMap(({ name, dropped }) => (dropped ? name : []));
  const facts = Object.fromEntries(Object.entries(all).filter(([name]) => !dropped.includes(name)));
  const notes: Note[] = [];
  const notFound = Object.values(facts)
    .filter(isFailure)
    .find(({ run }) => run.mayLackProgram);
  if (notFound) {
    // A shell blames the script itself when the interpreter on its first line is missing.
    const script = plan.run.program?.replace(/^\.\//, '') ?? '';
    const interpreter = interpreterOf(plan.files.get(script));
    const clues = [
      notFound.run.stderr.trimEnd().split('\n').at(-1),
      interpreter && `${script} is run by ${interpreter}`,
    ];
    const text = [
      'a test ended with status 127, which means that a command is misspelt or is not on this machine',
      ...clues,
    ];
    notes.push({ kind: 'program-not-found', text: text.filter(Boolean).join('; ') });
  }
  const notSetUp = Object.keys(facts).filter((name) => facts[name]?.kind === 'setup-failed');
  if (notSetUp.length > 0)
    notes.push({
      kind: 'setup-failed',
      text: `the program was not run on ${someOf(notSetUp)}, since the test's setup failed`,
    });
  return notes;
}

export async function notesOnNondeterminism(
  { program, cache, keys, judge }: Context,
  facts: Examined['tests'],
): Promise<Note[]> {
  // Output that is not compared byte for byte may well hold a time.
  const failed = scriptsOf(program.assignment.tests).filter(
    ({ name, expected }) =>
      ['wrong-output', 'crash'].includes(verdictOf(facts[name])) && expected.stdout && !expected.rules,
  );
  for (const test of failed.slice(0, REPEATED)) {
    const again = await cache.cached(keys.repeat(test), async () =>
      behaviourOf(await judgeOne(judge, await runUnbuffered(program, test), test)),
    );
    const text = `the program does something else each time that ${test.name} is run, so its score may vary. Look for a variable that is never set, or a clock`;
    if (again !== behaviourOf(facts[test.name])) return [{ kind: 'result-varies', text }];
  }
  return [];
}

const behaviourOf = (fact?: TestFact): string =>
  `${verdictOf(fact)} ${isFailure(fact) ? fact.run.stdoutHash : ''}`;
