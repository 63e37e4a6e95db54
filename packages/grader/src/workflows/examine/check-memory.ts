import { scriptsOf, type Test } from '../../assignment/assignment.ts';
import { memoryCheck } from '../../execute/memory-check.ts';
import type { Examined, MemoryFact } from '../../model/facts.ts';
import { missingTool } from '../../sandbox/tools.ts';
import type { Context } from './run-tests.ts';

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
  const withVerdict = (...verdicts: string[]) =>
    ran.filter(({ name }) => verdicts.includes(facts[name]?.verdict ?? ''));
  const check = async (
    scripts: readonly Test[],
    change: (fact: MemoryFact) => MemoryFact = (fact) => fact,
  ) => {
    for (const [first, ...rest] of allScripts === 'together'
      ? batchesOf(scripts)
      : scripts.map((one) => [one])) {
      if (!first) continue;
      const batch = [first, ...rest];
      const fact = await cache.cached(keys.memory(batch), () =>
        memoryCheck(program, { ...first, further: rest.map(({ script }) => script) }),
      );
      // Its findings are kept once, under the first script.
      for (const { name } of batch)
        memory[name] = name === first.name ? change(fact) : { ...fact, leaks: [], errors: [] };
    }
  };
  // A program that never ends would take 30 times as long to show it again.
  if (!allScripts) return check(ran.filter((script) => !withVerdict('timeout').includes(script)));

  await check(withVerdict('pass'));
  // A script that failed may have ended before the program could clear up, so only its errors count.
  const hasErrors = () => Object.values(memory).some(({ errors }) => errors.length > 0);
  const crashOn = (signal: RegExp) =>
    withVerdict('crash').find(({ name }) => signal.test(facts[name]?.reason ?? ''));
  const crashed = crashOn(/SIGSEGV|SIGBUS/) ?? crashOn(/SIGABRT/);
  if (crashed) {
    const reason = facts[crashed.name]?.reason ?? '';
    // An abort may be a failed assertion, which is no memory error unless valgrind sees one.
    const unseen = reason.includes('SIGABRT') ? [] : [{ message: `${crashed.name} was ${reason}` }];
    await check([crashed], (fact) => ({
      ...fact,
      leaks: [],
      errors: fact.errors.length > 0 ? fact.errors : unseen,
    }));
  }
  if (!hasErrors()) await check(withVerdict('wrong-output'), (fact) => ({ ...fact, leaks: [] }));
}

/** Scripts can share a run when they are run in the same way. One with stdin, files or a setup of its own shares with none. */
function batchesOf(scripts: readonly Test[]): Test[][] {
  const batches = new Map<string, Test[]>();
  for (const script of scripts) {
    const way = JSON.stringify([
      script.run,
      script.args,
      script.limits,
      (script.stdin || script.inputs || script.setup || script.hasNoScript) && script.name,
    ]);
    batches.set(way, [...(batches.get(way) ?? []), script]);
  }
  return [...batches.values()];
}
