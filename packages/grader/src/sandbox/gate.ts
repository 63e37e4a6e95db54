/** Lets jobs run together, and lets one at a time run with no other beside it. */
export class Gate {
  readonly #running = new Set<Promise<unknown>>();
  #closed?: Promise<unknown>;

  together<T>(work: () => Promise<T>): Promise<T> {
    return this.#whenOpen(() => {
      const running = work().finally(() => this.#running.delete(running));
      this.#running.add(running);
      return running;
    });
  }

  alone<T>(work: () => Promise<T>): Promise<T> {
    return this.#whenOpen(() => {
      const running = Promise.allSettled(this.#running).then(work);
      this.#closed = Promise.allSettled([running]).then(() => (this.#closed = undefined));
      return running;
    });
  }

  async #whenOpen<T>(enter: () => Promise<T>): Promise<T> {
    while (this.#closed) await this.#closed;
    return enter();
  }
}
