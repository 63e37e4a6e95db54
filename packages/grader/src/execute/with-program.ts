import type { Assignment } from '../assignment/assignment.ts';
import type { BuildFact } from '../model/facts.ts';
import type { Files } from '../model/files.ts';
import type { Note } from '../model/results.ts';
import type { Machine } from '../sandbox/machine.ts';
import { BUILD_TOOLS } from '../sandbox/tools.ts';
import { choosePlan } from '../select/choose-plan.ts';
import { checkToolsOf, type Plan, programsNamedBy } from '../select/plan.ts';
import { buildFact } from './inspect-build.ts';
import { Program } from './program.ts';
import { requireFramework } from './require-framework.ts';

/** The program that a submission's files were chosen for, whether or not it builds. */
export interface Chosen {
  readonly program: Program;
  readonly build: BuildFact;
  readonly notes: readonly Note[];
}

/** Chooses a submission's files, by building them with `build`, and runs `work` with the program. */
export async function withProgram<T>(
  machine: Machine,
  assignment: Assignment,
  files: Files,
  work: (chosen: Chosen) => Promise<T>,
  build = buildFact,
): Promise<T> {
  const builds = new Map<Plan, BuildFact>();
  let latest: Program | undefined;
  async function open(plan: Plan): Promise<Program> {
    if (latest?.plan === plan) return latest;
    // A framework is no program on PATH, so its version reaches the cache keys through the tools that it needs.
    const version = await requireFramework(machine, assignment);
    const needed = (await machine.require(plan.tools)).map((tool) => ({
      ...tool,
      fingerprint: tool.fingerprint + version,
    }));
    const offered = await machine.available([
      ...BUILD_TOOLS,
      ...plan.optionalTools,
      ...checkToolsOf(assignment),
      ...programsNamedBy(assignment),
    ]);
    await latest?.close();
    latest = new Program(machine, assignment, plan, [...needed, ...offered]);
    return latest;
  }
  try {
    const { plan, notes } = await choosePlan(assignment, files, async (plan) => {
      builds.set(plan, await build(await open(plan)));
      return builds.get(plan)?.failure?.clues;
    });
    return await work({ program: await open(plan), build: builds.get(plan) as BuildFact, notes });
  } finally {
    await latest?.close();
  }
}
