/**
 * What explaining one submission may cost, in runs of a small C program: in all, and for one use of a stage. These are
 * counts and not times, so a busy machine gives the same explanation as an idle one.
 */
const ALLOWANCES = {
  probes: { total: 200, each: 200 },
  rerun: { total: 270, each: Infinity },
  name: { total: 250, each: Infinity },
  faultyCall: { total: 700, each: Infinity },
  shrink: { total: 700, each: 160 },
  repair: { total: 1500, each: 700 },
  values: { total: 250, each: Infinity },
} as const;

/** A run costs 1, and more for each of these. */
export const COSTS = {
  scriptByte: 1 / 20_000,
  /** A basic block of the student's code. */
  step: 1 / 400_000,
  fork: 1 / 4,
  /** For each second that a language is allowed for starting its runtime. */
  startupSecond: 2,
  timeout: 40,
  /** A program that prints without end reaches that limit much sooner than its time. */
  outputLimit: 4,
  /** Asking the reference about a candidate script. */
  referenceByte: 1 / 10_000,
  /** A run with gdb, which is slow to start. The third uses up the allowance for values. */
  debugger: 100,
} as const;

export type Stage = keyof typeof ALLOWANCES;

export class Budget {
  #spent = 0;
  readonly #spentOn = new Map<Stage, number>();

  spend(cost: number): void {
    this.#spent += cost;
  }

  /** Does `work` unless its stage has nothing left. Long work asks `hasLeft` as it goes. */
  async allow<T>(stage: Stage, work: (hasLeft: () => boolean) => Promise<T>): Promise<T | undefined> {
    const [start, before] = [this.#spent, this.#spentOn.get(stage) ?? 0];
    const { total, each } = ALLOWANCES[stage];
    if (before >= total) return undefined;
    const result = await work(() => this.#spent - start < Math.min(each, total - before));
    this.#spentOn.set(stage, before + this.#spent - start);
    return result;
  }
}
