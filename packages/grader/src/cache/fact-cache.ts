/** A slow submission's facts are written this often, so that an interrupted run loses little. */
const WRITE_EVERY_MS = 500;

/** Facts by their keys, in a form that survives JSON. */
export type StoredFacts = Record<string, unknown>;

/** What is already known about one submission. */
export class FactCache {
  /** Whether some fact was found and not stored, so that whatever is made from these facts must not be stored either. */
  hasProvisionalFacts = false;
  #isDirty = false;
  #writtenAt = Date.now();

  constructor(
    readonly stored: StoredFacts = {},
    private readonly write?: (stored: StoredFacts) => unknown,
  ) {}

  /**
   * The stored fact, or else the one that `compute` gives. That is stored unless it `isProvisional`: a fact that could
   * change with something that no key covers, such as a library that is installed later.
   */
  async cached<T>(key: string, compute: () => Promise<T>, isProvisional?: (fact: T) => boolean): Promise<T> {
    if (key in this.stored) return this.stored[key] as T;
    const fact = await compute();
    if (isProvisional?.(fact)) {
      this.hasProvisionalFacts = true;
      return fact;
    }
    this.stored[key] = fact;
    this.#isDirty = true;
    if (Date.now() - this.#writtenAt >= WRITE_EVERY_MS) await this.save();
    return fact;
  }

  /** Writes what is new, with these facts besides. */
  async save(more?: StoredFacts): Promise<void> {
    if (!more && !this.#isDirty) return;
    [this.#isDirty, this.#writtenAt] = [false, Date.now()];
    await this.write?.(Object.assign(this.stored, more));
  }
}
