import type { Assignment } from '../../assignment/assignment.ts';
import { FactCache } from '../../cache/fact-cache.ts';
import { factKeys } from '../../cache/keys.ts';
import { DIAGNOSTIC_TOOLS, explainerFor } from '../../diagnose/explain.ts';
import { buildFact } from '../../execute/inspect-build.ts';
import { judgeFor } from '../../execute/judges/choose-judge.ts';
import type { Program } from '../../execute/program.ts';
import { requireFramework } from '../../execute/require-framework.ts';
import { type Chosen, withProgram } from '../../execute/with-program.ts';
import { type Facts, failureToRead } from '../../model/facts.ts';
import type { Files } from '../../model/files.ts';
import { once } from '../../model/memoize.ts';
import { type Machine, type SandboxOptions, withMachine } from '../../sandbox/machine.ts';
import { missingTool } from '../../sandbox/tools.ts';
import { frameworkOf } from '../../select/frameworks/frameworks.ts';
import { checkToolsOf, languageToolsOf, toolsOf } from '../../select/plan.ts';
import { controlRunsFor } from './control-runs.ts';
import { gatherFacts, isPossiblyEnvironmentFailure } from './gather-facts.ts';

const NO_BUILD_WARNING =
  'assignment.yaml has no build, so mm cannot see the program that run starts. The memory points stay pending, and a crash counts as an exit status. Compile the program under build.';

export interface RunOptions extends SandboxOptions {
  /** Whether to find the causes of failures. On by default; it never changes a score. */
  readonly explain?: boolean;
}

interface LocalOptions extends RunOptions {
  readonly lanes?: number;
  readonly stopEarly?: boolean;
  /** Leaves out the two costliest locators, for repairs and for the values at a crash. */
  readonly explainsBriefly?: boolean;
}

/** Builds and runs one submission, except for what is cached. A fault of the grader comes back as facts, and is never cached. */
export type Examine = (files: Files, cache?: FactCache) => Promise<Facts>;

/** Whatever builds and runs submissions: this machine, or others. */
export interface Examiner {
  readonly sandboxed: boolean;
  readonly examine: Examine;
  /** How many submissions it can take just now, if that does not follow this machine's cores. */
  readonly capacity?: () => number;
}

/** Runs `work` with this machine as the examiner. A tool that is missing for everyone is reported first, once. */
export function withLocalExaminer<T>(
  assignment: Assignment,
  options: LocalOptions,
  work: (examiner: Examiner) => Promise<T>,
): Promise<T> {
  return withMachine({ ...options, hide: [assignment.folder, ...(options.hide ?? [])] }, async (machine) => {
    await machine.require(toolsOf(assignment));
    await machine.ready();
    await requireFramework(machine, assignment);
    for (const name of new Set(checkToolsOf(assignment))) {
      if (!(await machine.tool(name)))
        options.warn?.(`Some points stay pending: ${missingTool(name).message}.`);
    }
    if (
      assignment.config.memoryChecks &&
      !assignment.config.unitTests &&
      assignment.config.build.length + assignment.config.languages.length === 0
    ) {
      options.warn?.(NO_BUILD_WARNING);
    }
    return work({ sandboxed: machine.sandboxed, examine: examinerFor(machine, assignment, options) });
  });
}

export function examinerFor(
  machine: Machine,
  assignment: Assignment,
  { explain = true, lanes: wanted = 1, stopEarly = false, explainsBriefly, warn }: LocalOptions,
): Examine {
  // Without a sandbox, two tests could meet in a file under /tmp. And a batch of cases is quicker than several lanes.
  const lanes = machine.sandboxed && !frameworkOf(assignment.config)?.runsBatches ? wanted : 1;
  const judge = judgeFor(machine, assignment);
  const controls = controlRunsFor(machine, assignment, judge);
  const explainer = explain ? explainerFor(machine, assignment, judge, { warn, explainsBriefly }) : undefined;

  const environment = once(async () => ({
    sandboxed: machine.sandboxed,
    diagnosticTools: await machine.available(DIAGNOSTIC_TOOLS),
    languageTools: await machine.available(languageToolsOf(assignment)),
  }));

  return async (files, cache = new FactCache()) => {
    const known = await environment();
    const keysOf = (program: Program) => factKeys(program, known);
    const build = (program: Program) =>
      cache.cached(
        keysOf(program).build,
        () => {
          program.openLanes(lanes);
          return buildFact(program);
        },
        isPossiblyEnvironmentFailure,
      );
    const gather = (chosen: Chosen) =>
      gatherFacts({
        ...chosen,
        cache,
        keys: keysOf(chosen.program),
        judge,
        controls,
        explainer,
        lanes,
        stopEarly,
      });
    return withProgram(machine, assignment, files, gather, build).catch(failureToRead);
  };
}
