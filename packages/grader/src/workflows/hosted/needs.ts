import type { Assignment } from '../../assignment/assignment.ts';
import { buildLimits, testLimits, valgrindLimits } from '../../execute/limits.ts';
import { InputError } from '../../model/errors.ts';
import { LANGUAGES } from '../../select/languages.ts';
import { TESTS_END } from './deadline.ts';

/** Each service's default timeout and its longest, in seconds. */
export const TIMEOUTS = { gradescope: { usual: 600, longest: 2400 }, autolab: { usual: 180, longest: 900 } };
const SHORTEST_TIMEOUT = 10;
/** For Node and mm themselves. */
const OWN_MIB = 256;

/** What to set in a hosted grader. */
export interface HostedNeeds {
  /** The timeout that the bundle keeps within. */
  readonly timeoutSeconds: number;
  /** A timeout within which a program may loop in every test up to its limit, if the service has one so long. */
  readonly ampleSeconds?: number;
  /** Whether `timeoutSeconds` is enough for that. */
  readonly isAmple: boolean;
  readonly memoryMiB: number;
}

export function hostedNeeds(
  { config, tests }: Assignment,
  service: keyof typeof TIMEOUTS,
  timeoutSeconds = TIMEOUTS[service].usual,
): HostedNeeds {
  const { longest } = TIMEOUTS[service];
  if (!Number.isInteger(timeoutSeconds) || timeoutSeconds < SHORTEST_TIMEOUT || timeoutSeconds > longest)
    throw new InputError(
      `the timeout on ${service} is a whole number of seconds from ${SHORTEST_TIMEOUT} to ${longest}, got ${timeoutSeconds}`,
    );
  const build = buildLimits(config);
  let [seconds, memoryMiB] = [build.cpuSeconds, build.memoryMiB];
  for (const test of tests) {
    const limits = [undefined, ...config.languages.map((name) => LANGUAGES[name])].map((language) =>
      testLimits(config, test, language),
    );
    const isChecked =
      config.measures?.some(({ run }) => run) ||
      config.memoryChecks?.allScripts ||
      config.memoryChecks?.tests.includes(test.name);
    seconds += Math.max(...limits.map((each) => each.cpuSeconds));
    memoryMiB = Math.max(
      memoryMiB,
      ...limits.map((each) => (isChecked ? valgrindLimits(each) : each).memoryMiB),
    );
  }
  const ample = Math.ceil(seconds / TESTS_END / 60) * 60;
  return {
    timeoutSeconds,
    ampleSeconds: ample <= longest ? ample : undefined,
    isAmple: timeoutSeconds * TESTS_END >= seconds,
    memoryMiB: memoryMiB + OWN_MIB,
  };
}
