import type { Random } from '../base/random.ts';

/** Writes a trace. Its sizes come from `random`, so that no allocator can be fitted to them. */
type Shape = (random: Random) => Iterable<string>;

const range = (count: number) => Array.from({ length: count }, (_, index) => index);

/** From `low` to about `high`, with each doubling as likely as the next. */
function spread(random: Random, low: number, high: number): number {
  const floor = low << random.between(0, Math.clz32(low) - Math.clz32(high) - 1);
  return random.between(floor, 2 * floor);
}

/** Neighbours are freed, and then a block is wanted that only all of them together can hold. */
function* merging(random: Random) {
  const size = random.between(900, 5000);
  for (let id = 0; id < 2400; id += 4) {
    const parts = range(3).map((part) => id + part);
    for (const part of parts) yield `a ${part} ${size}`;
    while (parts.length > 0) yield `f ${parts.splice(random.between(0, parts.length - 1), 1)}`;
    yield `a ${id + 3} ${3 * size}`;
    if (id % 200 > 0) yield `f ${id + 3}`;
  }
}

/** Small and large blocks in turn. The large ones are freed, and larger ones are wanted. */
const alternating = (low: number, high: number): Shape =>
  function* (random) {
    const small = random.between(low, high);
    const large = small * random.between(3, 7) + random.between(0, 40);
    for (const id of range(1000)) yield* [`a ${2 * id} ${small}`, `a ${2 * id + 1} ${large}`];
    for (const id of range(1000)) yield `f ${2 * id + 1}`;
    for (const id of range(1000)) yield `a ${2000 + id} ${large + small}`;
  };

/** Buffers grow a little at a time, while short-lived blocks come and go. */
const growing = (buffers: number): Shape =>
  function* (random) {
    const [step, small] = [random.between(20, 60) * buffers, random.between(10, 80)];
    const sizes = range(buffers).map(() => random.between(200, 4000));
    for (const [id, size] of sizes.entries()) yield `a ${id} ${size}`;
    for (const turn of range(1200)) {
      const id = Math.floor((turn * buffers) / 1200);
      sizes[id] = (sizes[id] ?? 0) + random.between(1, 2 * step);
      yield* [`r ${id} ${sizes[id]}`, `a ${buffers + turn} ${small}`];
      if (turn > 0) yield `f ${buffers + turn - 1}`;
    }
  };

/** Blocks of any size come and go in any order. The heap fills, and then empties. */
const churning = (count: number, sizeOf: (random: Random) => number, reallocs = 0): Shape =>
  function* (random) {
    const live: number[] = [];
    for (const id of range(count)) {
      const at = random.between(0, Math.max(0, live.length - 1));
      if (live.length > 0 && random.chance(reallocs)) yield `r ${live[at]} ${sizeOf(random)}`;
      else if (live.length > 0 && random.chance(id < 0.6 * count ? 35 : 60)) yield `f ${live.splice(at, 1)}`;
      else yield `a ${live[live.push(id) - 1]} ${sizeOf(random)}`;
    }
  };

export const SHAPES: readonly Shape[] = [
  merging,
  alternating(12, 70),
  alternating(100, 300),
  growing(1),
  growing(6),
  churning(4000, (random) => random.between(1, 120)),
  churning(4000, (random) => random.between(1, 20_000)),
  churning(4000, (random) => spread(random, 4, 8192), 20),
];

/** A few calls on a few sizes that lie close together, so that holes fit exactly or nearly. */
export const edges: Shape = (random) => {
  const usual = range(random.between(1, 4)).map(() => spread(random, 1, random.pick([32, 256, 8192])));
  const sizeOf = () =>
    Math.max(
      1,
      random.pick(usual) * random.pick([1, 1, 1, 2, 3]) + random.pick([0, 0, 1, -1, 4, 8, -8, 16, -16, 24]),
    );
  return churning(random.between(5, 200), sizeOf, random.pick([0, 15, 40]))(random);
};
