import { type Assignment, measuredTests, scriptsOf, type Test } from '../../assignment/assignment.ts';
import { FactCache } from '../../cache/fact-cache.ts';
import { factKeys } from '../../cache/keys.ts';
import { Observer } from '../../diagnose/observe/observer.ts';
import { referenceOracle } from '../../diagnose/shrink/oracle.ts';
import { shrinkInput } from '../../diagnose/shrink/shrink-input.ts';
import { checkFact, undefinedSymbols } from '../../execute/inspect-build.ts';
import { type Judge, judgeOne } from '../../execute/judges/judge.ts';
import type { Input } from '../../execute/launchers/launcher.ts';
import type { Program } from '../../execute/program.ts';
import { GraderError } from '../../model/errors.ts';
import type { MemoryFact } from '../../model/facts.ts';
import type { Reference } from '../../model/reference.ts';
import type { TestFact } from '../../model/test-fact.ts';
import { pointsFor } from '../../score/measures.ts';
import { checkMemory } from '../examine/check-memory.ts';
import { measureTests } from '../examine/run-measure.ts';

/** A mutant that loops is stopped this early, on scripts that its original does in a quarter of the time. */
const SHORT_SECONDS = 0.25;

/** An original or a mutant. */
interface Tried {
  readonly program: Program;
  readonly judge: Judge;
}

/** A mutant that cannot be judged is neither caught nor missed, so that ends the search. */
async function factOf({ program, judge }: Tried, test: Test): Promise<TestFact> {
  const fact = await judgeOne(judge, await program.run(test), test);
  if (fact.kind === 'unjudged') throw new GraderError(fact.error);
  return fact;
}

const passes = async (tried: Tried, test: Test) => (await factOf(tried, test)).kind === 'passed';

const allPassing = (tests: readonly Test[]): Record<string, TestFact> =>
  Object.fromEntries(scriptsOf(tests).map(({ name }) => [name, { kind: 'passed', reported: {} }]));

/** Nothing about a mutant is kept, so its keys need only tell its own runs apart. */
const uncached = (program: Program) => ({
  program,
  cache: new FactCache(),
  keys: factKeys(program, { sandboxed: true, diagnosticTools: [], languageTools: [] }),
});

const within = <T extends Input>(test: T, cpuSeconds: number): T => ({
  ...test,
  limits: { ...test.limits, cpuSeconds },
});

/** The scripts that the original passes, the quick ones first and with short limits, and those that it fails. */
export async function timedOn(
  original: Tried,
  scripts: readonly Test[],
): Promise<{ passed: Test[]; failed: Test[] }> {
  const [quick, slow, failed]: [Test[], Test[], Test[]] = [[], [], []];
  for (const test of scripts) {
    if (await passes(original, within(test, SHORT_SECONDS / 4))) quick.push(within(test, SHORT_SECONDS));
    else ((await passes(original, test)) ? slow : failed).push(test);
  }
  return { passed: [...quick, ...slow], failed };
}

/** The scripts that are worth points, the shortest first. */
export const scoredScripts = ({ tests }: Assignment): Test[] =>
  scriptsOf(tests.filter(({ points, dropped }) => points > 0 && !dropped)).sort(
    (a, b) => a.script.length - b.script.length,
  );

/** The first of these scripts that the program fails. A quick one moves to the front, since the next mutant is often alike. */
export async function firstFailure(tried: Tried, scripts: Test[]): Promise<Test | undefined> {
  for (const test of [...scripts]) {
    if (await passes(tried, test)) continue;
    if (test.limits.cpuSeconds === SHORT_SECONDS)
      scripts.unshift(...scripts.splice(scripts.indexOf(test), 1));
    return test;
  }
  return undefined;
}

/** Whether a program that passes every script loses points in another way. Warnings do not count: a student would fix them. */
export async function losesOtherPoints(program: Program): Promise<boolean> {
  const { config, tests } = program.assignment;
  for (const check of config.checks) if ((await checkFact(program, check)) !== null) return true;
  const symbols = config.forbidden ? await undefinedSymbols(program, config.forbidden.objects) : [];
  if (config.forbidden?.calls.some((name) => symbols.includes(name))) return true;
  const memory: Record<string, MemoryFact> = {};
  await checkMemory(uncached(program), allPassing(tests), memory);
  const { leaks = 0, errors = 0 } = config.memoryChecks ?? {};
  return Object.values(memory).some(
    (fact) => (leaks > 0 && fact.leaks.length > 0) || (errors > 0 && fact.errors.length > 0),
  );
}

/** A small valid script that the program fails, if it fails any of these. */
export async function hunt(
  tried: Tried,
  reference: Reference,
  scripts: readonly Test[],
): Promise<string | undefined> {
  // In a fixed order, so that the same script is found on every run.
  const found = await firstFailure(tried, [...scripts]);
  if (!found) return undefined;
  const observer = new Observer(tried.program);
  const failing = await shrinkInput(
    observer,
    await observer.observe(found, {}),
    referenceOracle(reference),
    ({ passes }) => !passes,
  );
  return String(failing.at(-1)?.test.script);
}

/** The points for each measure, of a program that passes every script. */
export async function measurePoints(tried: Tried): Promise<number[]> {
  const { program } = tried;
  const { assignment } = program;
  const { measures = [] } = assignment.config;
  if (measures.length === 0) return [];
  const [context, tests] = [uncached(program), allPassing(assignment.tests)];
  for (const test of measuredTests(assignment.tests)) tests[test.name] = await factOf(tried, test);
  const points: number[] = [];
  const measured: Record<string, Record<string, number>> = {};
  for (const measure of measures) {
    measured[measure.name] = (await measureTests(context, measure, tests)).values;
    points.push(pointsFor(measure, assignment, { tests, measured }).points);
  }
  return points;
}
