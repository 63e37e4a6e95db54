import { checkFact, undefinedSymbols } from '../../execute/inspect-build.ts';
import { messageOf } from '../../model/errors.ts';
import { type BuildFact, type Examined, MEMORY_CHECKS, type MemoryFact } from '../../model/facts.ts';
import { someOf } from '../../select/paths.ts';
import { checkMemory } from './check-memory.ts';
import { measureTests } from './run-measure.ts';
import { type Context, notesOnVarying, runTests } from './run-tests.ts';

const NOTHING = { tests: {}, failedChecks: {}, symbols: [], memory: {}, unjudged: {}, causes: [] };

/** Installing something, or a quieter machine, could mend this build. */
export const mayBeTheMachine = ({ failure, clues }: BuildFact): boolean =>
  failure !== undefined && (clues?.notFound !== undefined || failure !== 'the build failed');

export async function gatherFacts(context: Context): Promise<Examined> {
  const { program, build, controls } = context;
  const notes = [...context.notes];
  const built = { files: program.plan.chosen, notes, build };
  if (build.failure) {
    await controls.build(program.plan.language);
    const isProvisional = mayBeTheMachine(build);
    const lacking = build.clues?.notFound;
    const text = lacking
      ? `the build needs ${lacking}, which is neither in the submission nor on this machine`
      : build.failure;
    if (isProvisional) notes.push({ kind: 'build-may-be-ours', text });
    return { ...NOTHING, ...built, status: 'build-failed', isProvisional };
  }

  // One part's trouble costs only that part.
  const unjudged: Record<string, string> = {};
  const attempt: Attempt = (name, work) =>
    work().catch((error) => {
      unjudged[name] ??= messageOf(error);
      return undefined;
    });
  const inspected = await inspect(context, attempt);
  const visible = await runTests(context, false);
  const memory: Record<string, MemoryFact> = {};
  await attempt(MEMORY_CHECKS, () => checkMemory(context, visible, memory));
  const causes = await explain(context, visible).catch(() => {
    notes.push({
      kind: 'not-explained',
      text: 'the search for a small failing script broke off. No points depend on it',
    });
    return [];
  });
  // Last, since without a sandbox a program could keep a hidden script and print it where its author can see.
  const tests = { ...visible, ...(await runTests(context, true)) };
  const measured: Record<string, Record<string, number>> = {};
  for (const measure of program.assignment.config.measures?.filter(({ run }) => run) ?? [])
    measured[measure.name] = (await attempt(measure.name, () => measureTests(context, measure, tests))) ?? {};

  const missing = Object.values(visible).find((fact) => fact.missingProgram)?.missingProgram;
  if (missing)
    notes.push({
      kind: 'program-not-found',
      text: `${program.plan.isProject ? 'the project' : 'the run script'} needs ${missing}, which is not on this machine`,
    });
  const unprepared = Object.keys(visible).filter((name) => visible[name]?.isSetupFailure);
  if (unprepared.length > 0)
    notes.push({
      kind: 'setup-failed',
      text: `the program was not run on ${someOf(unprepared)}, since the test's setup failed`,
    });
  notes.push(...(await notesOnVarying(context, visible).catch(() => [])));
  for (const [name, reason] of Object.entries(unjudged))
    notes.push({ kind: 'points-pending', text: `${name} could not be judged: ${reason}` });
  const isProvisional = missing !== undefined || unprepared.length > 0 || Object.keys(unjudged).length > 0;
  return {
    ...built,
    ...inspected,
    status: 'graded',
    tests,
    memory,
    measured,
    unjudged,
    causes,
    isProvisional,
  };
}

/** Gives undefined, and records why, when the part of this name cannot be judged. */
type Attempt = <T>(name: string, work: () => Promise<T>) => Promise<T | undefined>;

async function inspect({ program, cache, keys, controls }: Context, attempt: Attempt) {
  const { checks, forbidden } = program.assignment.config;
  const failedChecks: Record<string, string> = {};
  for (const check of checks) {
    const log = await attempt(check.name, () =>
      cache.cached(keys.check(check), async () => {
        const log = await checkFact(program, check);
        if (log !== null) await controls.check(check);
        return log;
      }),
    );
    if (typeof log === 'string') failedChecks[check.name] = log;
  }
  const symbols =
    forbidden &&
    (await attempt('forbidden-calls', () =>
      cache.cached(keys.symbols(forbidden.objects), () => undefinedSymbols(program, forbidden.objects)),
    ));
  return { failedChecks, symbols: symbols ?? [] };
}

async function explain(
  { program, cache, keys, explainer }: Context,
  facts: Examined['tests'],
): Promise<Examined['causes']> {
  if (!explainer || Object.values(facts).every(({ verdict }) => verdict === 'pass')) return [];
  return cache.cached(keys.explanations(explainer.tests), () => explainer.explain(program, facts));
}
