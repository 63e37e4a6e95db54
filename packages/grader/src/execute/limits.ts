import type { Test } from '../assignment/assignment.ts';
import type { Config } from '../assignment/schema.ts';
import type { Limits } from '../sandbox/job.ts';
import { frameworkOf } from '../select/frameworks/frameworks.ts';
import type { Language } from '../select/languages.ts';

export type Limited = Pick<Test, 'limits'> & Partial<Pick<Test, 'expected' | 'answer'>>;

const TEST_DEFAULTS = { cpuSeconds: 2, memoryMiB: 256, outputKiB: 4096, diskMiB: 64, processes: 64 };
export const BUILD_DEFAULTS = { ...TEST_DEFAULTS, cpuSeconds: 20, memoryMiB: 1024, diskMiB: 128 };
/** One command compiles all the test files, and each of GoogleTest's takes seconds. */
const UNIT_TEST_BUILD = { cpuSeconds: 90 };

/**
 * Unless a limit is set, a program may print and write twice as much as is expected of it. This runs several times for
 * each test of each submission, so it names every field: spreading objects takes V8 many times as long.
 */
export function testLimits(config: Config, test: Limited, language?: Language): Limits {
  const stated = (key: keyof Limits) => test.limits[key] ?? config.limits[key];
  const { expected, answer } = test;
  const printed = Math.max((answer?.stdout ?? expected?.stdout)?.length ?? 0, expected?.stderr?.length ?? 0);
  const written = sizeOf([...((answer?.files ?? expected?.files)?.values() ?? [])]);
  const overhead = overheadOf(config, language);
  const cpuSeconds = (stated('cpuSeconds') ?? TEST_DEFAULTS.cpuSeconds) + overhead.cpuSeconds;
  const wallSeconds = stated('wallSeconds');
  return {
    cpuSeconds,
    wallSeconds: wallSeconds
      ? wallSeconds + (config.unitTests ? 3 * overhead.cpuSeconds : 0)
      : defaultWallSeconds(cpuSeconds),
    memoryMiB: (stated('memoryMiB') ?? TEST_DEFAULTS.memoryMiB) + overhead.memoryMiB,
    stackMiB: stated('stackMiB'),
    outputKiB: stated('outputKiB') ?? Math.max(TEST_DEFAULTS.outputKiB, Math.ceil(printed / 512)),
    diskMiB: stated('diskMiB') ?? Math.max(TEST_DEFAULTS.diskMiB, Math.ceil(written / 2 ** 19)),
    processes: stated('processes') ?? TEST_DEFAULTS.processes,
  };
}

/** What a runtime or a unit-test framework takes before the student's code begins. */
export const overheadOf = (config: Config, language?: Language): NonNullable<Language['overhead']> =>
  (frameworkOf(config) ?? language)?.overhead ?? { cpuSeconds: 0, memoryMiB: 0 };

export const buildLimits = (config: Config): Limits =>
  withWallLimit({ ...BUILD_DEFAULTS, ...(config.unitTests && UNIT_TEST_BUILD), ...config.buildLimits });

/** Under valgrind a program is some 30 times slower, and takes seconds and memory to start. */
export const valgrindLimits = (limits: Limits): Limits => ({
  ...limits,
  cpuSeconds: limits.cpuSeconds * 30 + 5,
  wallSeconds: limits.wallSeconds * 3 + 5,
  memoryMiB: limits.memoryMiB * 4 + 512,
});

/** Room for the files that a job starts with, and for a little more than it may write. */
export function scratchBytes(
  config: Config,
  given: readonly Buffer[],
  tests: readonly Limited[] = [],
): number {
  const written = Math.max(...[{ limits: {} }, ...tests].map((test) => testLimits(config, test).diskMiB));
  const forBuilds = buildLimits(config).diskMiB * (config.tests.some(({ setup }) => setup) ? 2 : 1);
  return Math.ceil(sizeOf(given) + (forBuilds + written + 64) * 2 ** 20);
}

const sizeOf = (files: readonly Buffer[]) => files.reduce((total, { length }) => total + length + 4096, 0);

/** A program that sleeps or blocks uses no CPU time, so wall time is limited too, generously. */
const defaultWallSeconds = (cpuSeconds: number) => Math.ceil(cpuSeconds * 3 + 2);

export const withWallLimit = (limits: Omit<Limits, 'wallSeconds'> & { wallSeconds?: number }): Limits => ({
  ...limits,
  wallSeconds: limits.wallSeconds ?? defaultWallSeconds(limits.cpuSeconds),
});
