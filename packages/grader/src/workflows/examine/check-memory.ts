import { type Test, withoutDropped } from '../../assignment/assignment.ts';
import { describeEnding, exitedWith, killedBy } from '../../model/ending.ts';
import type { Examined, MemoryFact } from '../../model/facts.ts';
import { isFailure, verdictOf } from '../../model/test-fact.ts';
import { missingTool } from '../../sandbox/tools.ts';
import type { Context } from './context.ts';
import { batchesOf, checkBatch } from './memory-batches.ts';
import { canEarnMemoryPoints, coveredScripts } from './memory-scripts.ts';

/** Runs scripts under valgrind, and adds each result to `memory` as it comes, so that a later failure loses none. */
export async function checkMemory(
  context: Pick<Context, 'program' | 'cache' | 'keys'>,
  facts: Examined['tests'],
  memory: Record<string, MemoryFact>,
): Promise<void> {
  const { program } = context;
  const { config } = program.assignment;
  if (!config.memoryChecks) return;
  if (!program.tools.some(({ name }) => name === 'valgrind')) throw missingTool('valgrind');
  const { allScripts } = config.memoryChecks;
  // When the points are lost anyway, valgrind runs only for the sake of feedback, and the costly runs are left out.
  const canEarn = canEarnMemoryPoints(program.assignment, facts);
  // A program that never ends would take 30 times as long to show it again.
  const scripts = coveredScripts(program.assignment).filter(
    ({ name }) => facts[name] && verdictOf(facts[name]) !== 'timeout',
  );
  const passed = scripts.filter(({ name }) => facts[name]?.kind === 'passed');
  const failed = scripts.filter((script) => !passed.includes(script));
  const endingOf = ({ name }: Test) => {
    const fact = facts[name];
    return isFailure(fact) ? fact.run.ending : undefined;
  };
  const hasErrors = () => Object.values(memory).some(({ errors }) => errors.length > 0);
  const split = (some: readonly Test[]) =>
    allScripts === 'together' ? batchesOf(some) : some.map((one) => [one]);

  /** Records a batch's findings once, under its first script. If it may have stopped short, checks each script alone. */
  async function check(withDropped: readonly Test[], countsLeaks: boolean): Promise<void> {
    const batch = withoutDropped(withDropped);
    if (batch.length === 0) return;
    // The cached run from before a test was dropped stands if it was clean. Otherwise that test may be to blame.
    const whole = await checkBatch(context, withDropped, passed);
    const stands = isClean(whole) || !scripts.some(({ dropped }) => dropped);
    const fact = stands ? whole : await checkBatch(context, batch, withoutDropped(passed));
    const isSettled = fact.errors.length > 0 && (fact.unfinished || !countsLeaks);
    if (batch.length > 1 && (fact.unfinished || fact.lacksOutput) && !isSettled && canEarn) {
      for (const script of batch) if (countsLeaks || !hasErrors()) await check([script], countsLeaks);
      return;
    }
    const counted = countsLeaks ? fact : { ...fact, leaks: [], doubts: { errors: fact.doubts?.errors } };
    for (const [index, { name }] of batch.entries())
      memory[name] = index === 0 ? counted : { ...counted, leaks: [], errors: [] };
  }

  if (!allScripts) {
    // A failed assertion leaves a unit test before it frees anything, which is no leak of the student's.
    for (const script of scripts) await check([script], facts[script.name]?.kind !== 'case-failed');
    return;
  }
  for (const batch of split(passed)) await check(batch, true);

  // A script that failed may have ended before the program could free its memory, so only its errors count.
  const killed = (...signals: string[]) =>
    withoutDropped(failed).find((script) => {
      const ending = endingOf(script);
      return ending && killedBy(ending, ...signals);
    });
  const badPointer = killed('SIGSEGV', 'SIGBUS');
  const crash = badPointer ?? killed('SIGABRT');
  if (crash) await check([crash], false);
  // A bad pointer is a memory error even if valgrind moves it out of sight. An abort may be a mere failed assertion.
  const [ending, seen] = badPointer ? [endingOf(badPointer), memory[badPointer.name]] : [];
  if (badPointer && ending && seen?.errors.length === 0)
    memory[badPointer.name] = {
      ...seen,
      errors: [{ finding: { message: describeEnding(ending, badPointer.name) } }],
    };

  // A script that could not be judged is taken as failed, since its errors count whatever its verdict. One on which
  // the program gives up would end a batch, so it runs alone.
  const givesUp = (script: Test) => {
    const ending = endingOf(script);
    return ending !== undefined && !exitedWith(ending, script.expected.exit ?? 0);
  };
  const rest = failed.filter((script) => script !== crash && endingOf(script)?.kind !== 'limit');
  const alone = canEarn ? rest.filter(givesUp).map((script) => [script]) : [];
  for (const batch of [...split(rest.filter((script) => !givesUp(script))), ...alone])
    if (!hasErrors()) await check(batch, false);
}

const isClean = ({ leaks, errors, unfinished, lacksOutput, doubts }: MemoryFact): boolean =>
  leaks.length + errors.length === 0 && !unfinished && !lacksOutput && !doubts?.leaks && !doubts?.errors;
