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
import { sum } from '../../model/points.ts';
import type { Note } from '../../model/results.ts';
import { isSubmittedName } from '../../select/plan.ts';

export interface Context extends Chosen {
  readonly cache: FactCache;
  readonly keys: FactKeys;
  readonly judge: Judge;
  readonly controls: ControlRuns;
  readonly explainer?: Explainer;
  /** How many tests may run at a time. By default, 1. */
  readonly lanes?: number;
}

/** This many failures are run twice, to see whether the program does the same each time. */
const REPEATED = 3;

/** The facts are those of running the tests one after another, however many lanes there are. */
export async function runTests(context: Context, hidden: boolean): Promise<Examined['tests']> {
  const { program, lanes = 1 } = context;
  const { tests: all, config } = program.assignment;
  const tests = all.filter((test) => test.hidden === hidden);
  if (lanes > 1) {
    // This only fills the cache. Below, a test that had the wrong limit or threw is run again in its turn.
    const bytesOf = (test: Test) => sum(scriptsOf([test]).map(({ script }) => script.length));
    const waiting = config.afterTimeouts ? [...tests] : tests.toSorted((a, b) => bytesOf(b) - bytesOf(a));
    const seen = { timeouts: 0, hasPassed: false };
    await Promise.allSettled(
      Array.from({ length: lanes }, (_, lane) => runInLane(context, waiting, lane, seen)),
    );
  }
  return runInLane(context, tests, 0, { timeouts: 0, hasPassed: false });
}

/** Takes tests from `waiting` until none is left. */
async function runInLane(
  context: Context,
  waiting: Test[],
  lane: number,
  seen: { timeouts: number; hasPassed: boolean },
) {
  const facts: Record<string, TestFact> = {};
  for (let test = waiting.shift(); test; test = waiting.shift()) {
    // By a count of tests, and not by the clock, so load does not change which tests it hits.
    const isShortened = seen.timeouts >= (context.program.assignment.config.afterTimeouts?.count ?? Infinity);
    for (const [name, fact] of await runTest(context, test, {
      lane,
      isShortened,
      hasPassed: seen.hasPassed,
    })) {
      facts[name] = fact;
      seen.hasPassed ||= earns(fact);
      seen.timeouts += Number(fact.verdict === 'timeout');
    }
  }
  return facts;
}

const earns = ({ verdict, share }: TestFact) => verdict === 'pass' || Boolean(share);

interface How {
  readonly lane: number;
  /** Whether `afterTimeouts` applies. */
  readonly isShortened: boolean;
  /** Whether an earlier test has shown that programs run here at all. */
  readonly hasPassed: boolean;
}

/** Runs a test's scripts, up to the first that earns nothing. */
async function runTest(context: Context, test: Test, how: How): Promise<Map<string, TestFact>> {
  const { program, cache, keys } = context;
  const { config } = program.assignment;
  const facts = new Map<string, TestFact>();
  for (const whole of scriptsOf([test])) {
    const cpuSeconds = config.afterTimeouts?.cpuSeconds ?? Infinity;
    const isCut =
      how.isShortened && !whole.limits.cpuSeconds && cpuSeconds < testLimits(config, whole).cpuSeconds;
    const script = isCut ? { ...whole, limits: { ...whole.limits, cpuSeconds } } : whole;
    const fact = await cache.cached(
      keys.test(script),
      () => runScript(context, script, { ...how, hasPassed: how.hasPassed || facts.size > 0 }),
      ({ missingProgram, isSetupFailure }) => !missingProgram && !isSetupFailure,
    );
    const isCutShort = isCut && fact.verdict === 'timeout';
    facts.set(
      script.name,
      isCutShort ? { ...fact, reason: `${fact.reason}, shortened after earlier timeouts` } : fact,
    );
    if (!earns(fact)) break;
  }
  return facts;
}

async function runScript(
  { program, judge, controls }: Context,
  test: Test,
  { lane, hasPassed }: How,
): Promise<TestFact> {
  const outcome = await program.runUnbuffered({ ...test, lane }, { gradedTest: test.name });
  const fact = await judge(program, test, outcome);
  if (fact.verdict === 'pass') return fact;
  if (fact.isSetupFailure) {
    if (!(await program.isUsedBy(test.setup ?? '')))
      throw new GraderError(`${test.name}: ${fact.reason}\n${fact.stderr ?? ''}`.trimEnd());
    await controls.setup(test);
  }
  if (!hasPassed) await controls.run(program.plan.language);
  const { isOwnScript, isProject } = program.plan;
  const lacking = missingProgramIn(outcome);
  const missing = isOwnScript || (isProject && !isSubmittedName(lacking ?? '')) ? lacking : undefined;
  const interpreter = /^#! *(\S+)/.exec(String(program.plan.files.get('run') ?? ''))?.[1];
  return { ...fact, missingProgram: missing === './run' ? interpreter : missing };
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
