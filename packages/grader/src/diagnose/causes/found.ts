import type { Named } from '../names/name-mistakes.ts';
import type { Run } from '../runs/run.ts';

/** What is known to belong to a cause. */
export interface Evidence {
  /** Runs of small scripts that fail for it. */
  readonly smallest: Run[];
  /** Those, and the larger ones that they were cut from. */
  readonly failing: Run[];
  readonly symptoms: Set<string>;
  /** The failed tests that it shows in. */
  readonly tests: Set<Run>;
}

/** One cause, while the evidence for it is gathered. */
export interface Found extends Evidence {
  /** The run to show. */
  readonly shown: Run;
  readonly mistake?: Named['mistake'];
}

/** From the run of a test, and those of ever smaller scripts that were cut from it. */
export function foundByCutting(failing: Run[]): Found {
  const [test, shown] = [failing[0], failing.at(-1)] as [Run, Run];
  return { shown, smallest: [shown], failing, symptoms: new Set(shown.symptoms), tests: new Set([test]) };
}

export const foundByProbes = ({ mistake, shownBy }: Named): Found => ({
  shown: shownBy[0] as Run,
  mistake,
  smallest: [...shownBy],
  failing: [...shownBy],
  symptoms: new Set(shownBy.flatMap((run) => run.symptoms)),
  tests: new Set(),
});

export function absorb(cause: Found, other: Evidence): void {
  cause.smallest.push(...other.smallest);
  cause.failing.push(...other.failing);
  for (const symptom of other.symptoms) cause.symptoms.add(symptom);
  for (const test of other.tests) cause.tests.add(test);
}
