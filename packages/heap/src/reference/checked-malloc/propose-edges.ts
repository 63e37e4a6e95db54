import type { Random } from '../base/random.ts';
import { shortName } from '../base/words.ts';
import { AnyHeap } from './fairness.ts';
import { initLine, type Settings } from './settings.ts';

/** Sizes of the usual headers and paddings, and their neighbours. */
const SMALL = [1, 1, 2, 3, 4, 7, 8, 9, 12, 16, 17, 24, 32];

/**
 * Blocks, then holes that are used again for a request of the same size or a little less, then an empty heap.
 * As in `propose`, the faults that earn extra credit are left out.
 */
export function* proposeEdges(random: Random, settings: Settings): Generator<string> {
  const heap = new AnyHeap(settings);
  const held = () => [...heap.sizes.keys()];
  const small = () => (random.chance(70) ? random.pick(SMALL) : random.between(1, settings.overhead + 8));
  let count = 0;

  function* allocate(size: number) {
    const name = shortName(count++);
    if (size > 0 && heap.allocate(name, size))
      yield `${settings.calloc && random.chance(30) ? 'calloc' : 'alloc'} ${name} ${size}`;
  }
  function* free(name: string) {
    heap.free(name);
    yield `free ${name}`;
    if (random.chance(10)) yield* [`free ${name}`, 'where'];
  }
  function* freeAll() {
    while (heap.sizes.size > 0) yield* free(random.pick(held()));
  }
  function* maybeFault() {
    if (random.chance(10)) yield* ['free-null', 'where'];
    if (random.chance(15))
      yield* [...allocate(random.chance(70) ? heap.tooMuch : 2 ** 31 - small()), 'where'];
    if (settings.leaks && random.chance(40)) yield 'leaks';
  }
  function* reuse(name: string) {
    const size = heap.sizes.get(name) ?? 0;
    yield* free(name);
    yield* allocate(random.chance(25) ? size : Math.max(1, size - small()));
    if (random.chance(60)) yield* allocate(small());
  }
  /** Only holes that have merged between two blocks can take the last request. */
  function* mergeBetween() {
    yield* allocate(small());
    const pieces = random.between(3, 6);
    const piece = Math.floor((heap.room - 2 * settings.overhead - 80) / pieces) - settings.overhead;
    for (let left = pieces; left > 0; left--) yield* allocate(piece);
    const between = new Set(held().slice(1));
    yield* allocate(small());
    while (between.size > 0) {
      const name = random.pick([...between]);
      between.delete(name);
      yield* free(name);
    }
    yield* allocate(heap.mostRoom);
    yield* freeAll();
  }

  yield initLine(settings);
  yield* maybeFault();
  if (random.chance(15)) yield* mergeBetween();
  if (random.chance(25)) {
    // What the library has noted of blocks that came and went must not matter later.
    for (let left = random.between(1, 4); left > 0; left--)
      yield* allocate(random.chance(25) ? 256 - random.pick([0, 0, 2, 4, 8, 16]) : small());
    yield* freeAll();
    if (settings.fill && random.chance(30)) yield* [`fill ${settings.size}`, 'drain'];
  }
  if (random.chance(3)) {
    for (let left = settings.blocks; left > 0; left--) yield* allocate(random.between(1, 8));
  } else {
    // A block of over half the array leaves the only hole that can take its like, whichever hole a library prefers.
    const large = Math.ceil(settings.size / 2) + settings.overhead + random.between(8, 24);
    for (let left = random.between(0, 2); left > 0; left--) yield* allocate(small());
    yield* allocate(Math.min(heap.room, random.pick([large, large, large, heap.room, small()])));
    for (let left = random.between(1, 2); left > 0; left--) yield* allocate(small());
  }
  for (let left = random.between(1, 2); left > 0; left--) {
    const bySize = [...heap.sizes].sort(([, a], [, b]) => b - a).map(([name]) => name);
    yield* reuse(random.pick(random.chance(70) ? bySize.slice(0, 1) : bySize));
  }
  yield* maybeFault();

  const fills = settings.fill && random.chance(20);
  if (fills) {
    const size = random.chance(15) ? heap.smallestFill : random.between(heap.smallestFill, settings.size);
    heap.fill(size);
    yield* [`fill ${size}`, 'where'];
  }
  yield* freeAll();
  if (fills) {
    heap.drain();
    yield 'drain';
  }
  yield* maybeFault();
  yield* allocate(settings.largest);
  if (random.chance(30)) yield* allocate(heap.tooMuch);
}
