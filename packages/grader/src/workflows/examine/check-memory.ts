import { scriptsOf, type Test } from '../../assignment/assignment.ts';
import { memoryCheck } from '../../execute/memory-check.ts';
import { describeEnding, type Ending, killedBy } from '../../model/ending.ts';
import type { Examined, MemoryFact } from '../../model/facts.ts';
import type { Verdict } from '../../model/results.ts';
import { verdictOf } from '../../model/test-fact.ts';
import { missingTool } from '../../sandbox/tools.ts';
import type { Context } from './context.ts';

/** Runs scripts under valgrind, and adds each result to `memory` as it comes, so that a later failure loses none. */
export async function checkMemory(
  { program, cache, keys }: Pick<Context, 'program' | 'cache' | 'keys'>,
  facts: Examined['tests'],
  memory: Record<string, MemoryFact>,
): Promise<void> {
  const { tests, config } = program.assignment;
  if (!config.memoryChecks) return;
  if (!program.tools.some(({ name }) => name === 'valgrind')) throw missingTool('valgrind');
  const { tests: listed, allScripts } = config.memoryChecks;
  const ran = scriptsOf(
    tests.filter(({ name, hidden }) => !hidden && (allScripts || listed.includes(name))),
  ).filter(({ name }) => facts[name]);
  const withVerdict = (...verdicts: Verdict[]) =>
    ran.filter(({ name }) => verdicts.includes(verdictOf(facts[name])));

  const factOf = ([first, ...rest]: readonly [Test, ...Test[]]) =>
    cache.cached(keys.memory([first, ...rest]), () =>
      memoryCheck(program, { ...first, moreScripts: rest.map(({ script }) => script) }),
    );

  async function check(scripts: readonly Test[], amend = (fact: MemoryFact) => fact) {
    for (const batch of allScripts === 'together' ? batchesOf(scripts) : scripts.map((one) => [one])) {
      const [first, ...rest] = batch.filter(({ dropped }) => !dropped);
      if (!first) continue;
      // The run from before a test was dropped stands if it was clean. Otherwise the dropped script may be to blame.
      const whole = await factOf(batch as [Test, ...Test[]]);
      const isClean = !whole.unfinished && whole.leaks.length + whole.errors.length === 0;
      const fact = isClean || rest.length + 1 === batch.length ? whole : await factOf([first, ...rest]);
      // A batch's findings are kept once, under its first script.
      memory[first.name] = amend(fact);
      for (const { name } of rest) memory[name] = { ...fact, leaks: [], errors: [] };
    }
  }
  // A program that never ends would take 30 times as long to show it again.
  if (!allScripts) return check(ran.filter(({ name }) => verdictOf(facts[name]) !== 'timeout'));

  await check(withVerdict('pass'));
  // A script that failed may have ended before the program could free its memory, so only its errors count.
  const counted = ran.filter(({ dropped }) => !dropped);
  const crash =
    firstKilledBy(counted, facts, 'SIGSEGV', 'SIGBUS') ?? firstKilledBy(counted, facts, 'SIGABRT');
  if (crash) {
    const { script, ending } = crash;
    // A bad pointer is a memory error even if valgrind moves it out of sight. An abort may be a mere failed assertion.
    const itself = killedBy(ending, 'SIGABRT')
      ? []
      : [{ finding: { message: describeEnding(ending, script.name) } }];
    await check([script], (fact) => ({
      ...fact,
      leaks: [],
      errors: fact.errors.length > 0 ? fact.errors : itself,
    }));
  }
  // A script that could not be judged is taken as failed, since its errors count whatever its verdict.
  if (Object.values(memory).every(({ errors }) => errors.length === 0))
    await check(withVerdict('wrong-output', 'not-run'), (fact) => ({ ...fact, leaks: [] }));
}

function firstKilledBy(
  scripts: readonly Test[],
  facts: Examined['tests'],
  ...signals: string[]
): { script: Test; ending: Ending } | undefined {
  for (const script of scripts) {
    const fact = facts[script.name];
    if (fact?.kind === 'killed' && killedBy(fact.run.ending, ...signals))
      return { script, ending: fact.run.ending };
  }
  return undefined;
}

/** Scripts can share a run when they are run in the same way. One with stdin, files or a setup of its own shares with none. */
function batchesOf(scripts: readonly Test[]): Test[][] {
  const batches = new Map<string, Test[]>();
  for (const script of scripts) {
    const runsAlone = script.stdin || script.inputs || script.setup || script.hasNoScript;
    const key = JSON.stringify([script.run, script.args, script.limits, runsAlone && script.name]);
    batches.set(key, [...(batches.get(key) ?? []), script]);
  }
  return [...batches.values()];
}
