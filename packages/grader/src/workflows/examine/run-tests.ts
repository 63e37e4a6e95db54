import { scriptsOf, type Test } from '../../assignment/assignment.ts';
import type { FactCache } from '../../cache/fact-cache.ts';
import type { FactKeys } from '../../cache/keys.ts';
import type { Explainer } from '../../diagnose/explain.ts';
import type { Judge } from '../../execute/checkers.ts';
import type { ControlRuns } from '../../execute/control-runs.ts';
import { testLimits } from '../../execute/limits.ts';
import { missingProgramIn } from '../../execute/outcome.ts';
import type { Chosen } from '../../execute/with-program.ts';
import { GraderError } from '../../model/errors.ts';
import type { Examined, TestFact } from '../../model/facts.ts';
import type { Note } from '../../model/results.ts';
import { isSubmittedName } from '../../select/plan.ts';

export interface Context extends Chosen {
  readonly cache: FactCache;
  readonly keys: FactKeys;
  readonly judge: Judge;
  readonly controls: ControlRuns;
  readonly explainer?: Explainer;
}

/** This many failures are run twice, to see whether the program does the same each time. */
const REPEATED = 3;

export async function runTests(
  { program, cache, keys, judge, controls }: Context,
  hidden: boolean,
): Promise<Examined['tests']> {
  const facts: Record<string, TestFact> = {};
  let passedAny = false;
  let timeouts = 0;
  const run = async (test: Test): Promise<TestFact> => {
    const outcome = await program.runUnbuffered(test, { gradedTest: test.name });
    const fact = await judge(program, test, outcome);
    if (fact.verdict === 'pass') return fact;
    if (fact.isSetupFailure) {
      if (!(await program.isUsedBy(test.setup ?? '')))
        throw new GraderError(`${test.name}: ${fact.reason}\n${fact.stderr ?? ''}`.trimEnd());
      await controls.setup(test);
    }
    if (!passedAny) await controls.run(program.plan.language);
    const { isOwnScript, isProject } = program.plan;
    const lacking = missingProgramIn(outcome);
    const missing = isOwnScript || (isProject && !isSubmittedName(lacking ?? '')) ? lacking : undefined;
    const interpreter = /^#! *(\S+)/.exec(String(program.plan.files.get('run') ?? ''))?.[1];
    return { ...fact, missingProgram: missing === './run' ? interpreter : missing };
  };
  for (const test of program.assignment.tests.filter((test) => test.hidden === hidden)) {
    for (const whole of scriptsOf([test])) {
      const script = shortened(whole, program, timeouts);
      const fact = await cache.cached(
        keys.test(script),
        () => run(script),
        ({ missingProgram, isSetupFailure }) => !missingProgram && !isSetupFailure,
      );
      const isCutShort = fact.verdict === 'timeout' && script !== whole;
      facts[script.name] = isCutShort
        ? { ...fact, reason: `${fact.reason}, shortened after earlier timeouts` }
        : fact;
      if (fact.verdict === 'timeout') timeouts++;
      if (fact.verdict !== 'pass' && !fact.share) break;
      passedAny = true;
    }
  }
  return facts;
}

/** By `afterTimeouts`. It goes by a count of tests, and not by the clock, so load does not change which tests it hits. */
function shortened(test: Test, { assignment: { config } }: Context['program'], timeouts: number): Test {
  const { count = Infinity, cpuSeconds = Infinity } = config.afterTimeouts ?? {};
  if (timeouts < count || test.limits.cpuSeconds || cpuSeconds >= testLimits(config, test).cpuSeconds)
    return test;
  return { ...test, limits: { ...test.limits, cpuSeconds } };
}

export async function notesOnVarying(
  { program, cache, keys, judge }: Context,
  facts: Examined['tests'],
): Promise<Note[]> {
  // Output that is not compared byte for byte may well hold a time.
  const failed = scriptsOf(program.assignment.tests).filter(
    ({ name, expected }) =>
      ['wrong-output', 'crash'].includes(facts[name]?.verdict ?? '') && expected.stdout && !expected.rules,
  );
  for (const test of failed.slice(0, REPEATED)) {
    const isSame = await cache.cached(keys.repeat(test), async () => {
      const { verdict, stdoutHash } = await judge(program, test, await program.runUnbuffered(test));
      return verdict === facts[test.name]?.verdict && stdoutHash === facts[test.name]?.stdoutHash;
    });
    const text = `the program does something else each time that ${test.name} is run, so its score may vary. Look for a variable that is never set, or a clock`;
    if (!isSame) return [{ kind: 'result-varies', text }];
  }
  return [];
}
