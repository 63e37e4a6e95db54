import type { Test } from '../../assignment/assignment.ts';
import { memoryCheck } from '../../execute/memory-check.ts';
import type { MemoryFact } from '../../model/facts.ts';
import type { Limits } from '../../sandbox/job.ts';
import type { Context } from './context.ts';

/**
 * Runs scripts in one valgrind, with the largest of their limits. A program that calls exit in one script never gets to
 * the next, and only its output can show that. So a batch of failing scripts is followed by one that `passed`.
 */
export function checkBatch(
  { program, cache, keys }: Pick<Context, 'program' | 'cache' | 'keys'>,
  batch: readonly Test[],
  passed: readonly Test[],
): Promise<MemoryFact> {
  const first = batch[0] as Test;
  const hasKnownOutput = (script: Test) =>
    passed.includes(script) &&
    !script.checker &&
    !script.expected.rules &&
    Boolean(script.expected.stdout?.length);
  const last =
    batch.length > 1 && !passed.includes(first)
      ? passed.find((script) => hasKnownOutput(script) && launchOf(script) === launchOf(first))
      : undefined;
  const scripts = last ? [...batch, last] : batch;
  const known = scripts.slice(scripts.findLastIndex((script) => !hasKnownOutput(script)) + 1);
  const lastOutput = Buffer.concat(known.flatMap(({ expected }) => expected.stdout ?? []));
  const limits = scripts.map((script) => program.limits(script)).reduce(largerLimits);
  const moreScripts = scripts.slice(1).map(({ script }) => script);
  return cache.cached(keys.memory(scripts, known.length), () =>
    memoryCheck(program, { ...first, limits, moreScripts }, lastOutput),
  );
}

export function batchesOf(scripts: readonly Test[]): Test[][] {
  const batches = new Map<string, Test[]>();
  for (const script of scripts)
    batches.set(launchOf(script), [...(batches.get(launchOf(script)) ?? []), script]);
  return [...batches.values()];
}

/** Scripts can share a run when they are run in the same way. One with stdin, files or a setup of its own shares with none. */
function launchOf(script: Test): string {
  const runsAlone = script.stdin || script.inputs || script.setup || script.hasNoScript;
  return JSON.stringify([script.run, script.args, script.limits.stackMiB, runsAlone && script.name]);
}

function largerLimits(a: Limits, b: Limits): Limits {
  const larger = { ...a };
  for (const key of ['cpuSeconds', 'wallSeconds', 'memoryMiB', 'outputKiB', 'diskMiB', 'processes'] as const)
    larger[key] = Math.max(a[key], b[key]);
  return larger;
}
