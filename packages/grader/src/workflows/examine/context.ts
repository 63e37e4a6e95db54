import type { FactCache } from '../../cache/fact-cache.ts';
import type { FactKeys } from '../../cache/keys.ts';
import type { Explainer } from '../../diagnose/explain.ts';
import type { Judge } from '../../execute/judges/judge.ts';
import type { Chosen } from '../../execute/with-program.ts';
import type { ControlRuns } from './control-runs.ts';

/** What the steps of examining one submission share. */
export interface Context extends Chosen {
  readonly cache: FactCache;
  readonly keys: FactKeys;
  readonly judge: Judge;
  readonly controls: ControlRuns;
  readonly explainer?: Explainer;
  /** How many tests may run at a time. */
  readonly lanes: number;
  /** Whether to leave out the remaining tests after several timeouts. The facts are then not enough for a grade. */
  readonly stopEarly: boolean;
}

/** Runs a control, unless it is known to pass. One that fails throws, and so is never stored. */
export async function requireControl(
  { cache, keys }: Context,
  step: unknown,
  control: () => Promise<void>,
): Promise<void> {
  await cache.cached(keys.control(step), () => control().then(() => true));
}
