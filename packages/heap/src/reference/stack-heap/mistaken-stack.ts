import { Stack } from '../../allocators/stack.ts';
import { HeapError } from '../../core/errors.ts';
import type { Change } from './mistakes.ts';

export class MistakenStack extends Stack {
  readonly #change: Change;

  constructor(size: number, change: Change) {
    super({ size });
    this.#change = change;
  }

  override push(size: number): number {
    if (this.#change.refusesPush?.(size, this.top)) throw new HeapError('overflow', 'stack overflow');
    const address = super.push(size);
    return this.#change.returnsTop ? this.top : address;
  }
}
