import { hashBytes } from '../../model/hash.ts';

/** The blocks, branches and outcomes of comparisons in one run. */
export type Features = ReadonlySet<number>;

/** How often each part of the code ran in the runs that passed. Runs that took the same paths count once. */
export class Spectrum {
  readonly #seen = new Set<string>();
  readonly #passes = new Map<number, number>();

  addPassing(features: Features): void {
    const key = hashBytes(Buffer.from(Float64Array.from(features).sort().buffer));
    if (this.#seen.has(key)) return;
    this.#seen.add(key);
    for (const feature of features) this.#passes.set(feature, this.passesOf(feature) + 1);
  }

  get runCount(): number {
    return this.#seen.size;
  }

  passesOf(feature: number): number {
    return this.#passes.get(feature) ?? 0;
  }

  /** Of what all these runs have in common, how seldom the rarest part ran in a run that passed. */
  rarestIn([first, ...rest]: readonly Features[]): number {
    let rarest = Number.POSITIVE_INFINITY;
    for (const feature of first ?? [])
      if (this.passesOf(feature) < rarest && rest.every((each) => each.has(feature)))
        rarest = this.passesOf(feature);
    return rarest;
  }
}
