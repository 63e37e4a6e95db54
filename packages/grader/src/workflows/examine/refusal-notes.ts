import { scriptsOf } from '../../assignment/assignment.ts';
import { findRefusals, type Refusal } from '../../execute/refusals.ts';
import type { Examined } from '../../model/facts.ts';
import type { Note } from '../../model/results.ts';
import { verdictOf } from '../../model/test-fact.ts';
import { printable } from '../../model/text/visible.ts';
import type { Context } from './context.ts';

/** This many failures are run again. Timeouts are not, since each would take its whole limit once more. */
const RERUN = 3;

const SENTENCES: Record<Refusal['kind'], (subject: string) => string> = {
  network: (host) => `tried to reach ${host}. Tests run in a sandbox, whose only network is localhost`,
  write: (path) =>
    `tried to write ${path}. Tests run in a sandbox, where a program can write in its own folder, $HOME and /tmp`,
  missing: (path) => `tried to open ${path}. Tests run in a sandbox, which does not have that path`,
  call: (name) => `called ${name}. Tests run in a sandbox, which refuses that call`,
};

/** Says what the sandbox refused in a failed test. Students read notes, so `facts` are of visible tests. */
export async function notesOnRefusals(
  { program, cache, keys }: Context,
  facts: Examined['tests'],
): Promise<Note[]> {
  if (!program.machine.sandboxed) return [];
  const failed = scriptsOf(program.assignment.tests).filter(({ name }) =>
    ['wrong-output', 'crash'].includes(verdictOf(facts[name])),
  );
  for (const test of failed.slice(0, RERUN)) {
    const refusals = await cache.cached(keys.refusals(test), () => findRefusals(program, test));
    if (refusals.length > 0)
      return refusals.map(({ kind, subject }) => ({
        kind: 'sandbox-refused',
        text: `on ${test.name}, the program ${SENTENCES[kind](printable(subject).replaceAll('\n', '⏎'))}`,
      }));
  }
  return [];
}
