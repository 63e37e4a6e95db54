// Scripts and classes of any size, the same each time. Plain JavaScript, as the benchmark uses them too.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { applyPatch } from 'diff';

const QUOTEDB = join(import.meta.dirname, '../../../../fixtures/quotedb');

export function seeded(seed) {
  let state = seed;
  return (below) => {
    state = (state * 48_271) % 2_147_483_647;
    return state % below;
  };
}

/** Allocates and frees at random, with up to `live` blocks at one time. */
export function churn(init, steps, live, largest = 60) {
  const random = seeded(7);
  const held = new Set();
  const lines = Array.from({ length: steps - 1 }, () => {
    const name = `b${random(live)}`;
    if (held.delete(name)) return `free ${name}`;
    held.add(name);
    return `alloc ${name} ${1 + random(largest)}`;
  });
  return `${[init, ...lines].join('\n')}\n`;
}

export function quoteChurn(steps, live) {
  const random = seeded(7);
  let held = 0;
  const lines = Array.from({ length: steps }, () => {
    if (random(2 * live) < held) return `:remove:${1 + random(held--)}`;
    held++;
    return `Author ${random(1000)}:${'word '.repeat(random(12))}end`;
  });
  return `${lines.join('\n')}\n`;
}

/** Writes a quotedb submission for each of these samples' names, as `sample-01` and so on. */
export function writeClass(folder, samples) {
  for (const [at, sample] of samples.entries()) {
    const own = join(folder, `sample-${`${at + 1}`.padStart(2, '0')}`);
    mkdirSync(own, { recursive: true });
    writeFileSync(join(own, 'quotedb.c'), sourceOf(sample));
  }
}

function sourceOf(sample) {
  if (!sample) return readFileSync(join(QUOTEDB, 'solution/quotedb.c'), 'utf8');
  const patch = readFileSync(join(QUOTEDB, `samples/${sample}.patch`), 'utf8');
  return applyPatch(sourceOf(/^Builds on: *(\S+)/m.exec(patch)?.[1]), patch);
}
