// How well and how fast copies are found. Usage: node bench/similar.js [CLASS LABELS]
// LABELS has a line for each true pair: two names of entries in the folder CLASS. Without them, it times a large class.
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { seeded } from '../apps/viewer/src/testing/samples.js';
import { findSimilar } from '../packages/grader/dist/index.js';

async function bestF1(folder, labels) {
  const keyOf = (ids) => `${ids.toSorted()}`;
  const lines = readFileSync(labels, 'utf8').trim().split('\n');
  const copied = new Set(lines.map((line) => keyOf(line.trim().split(/\s+/))));
  const { pairs } = await findSimilar(folder);
  let [found, best] = [0, { f1: 0 }];
  for (const [index, { ids, similarity }] of pairs.entries()) {
    if (copied.has(keyOf(ids))) found++;
    const f1 = (2 * found) / (index + 1 + copied.size);
    if (f1 > best.f1 && pairs[index + 1]?.similarity !== similarity)
      best = { f1, similarity, found, listed: index + 1 };
  }
  console.log(
    `best F1 ${best.f1.toFixed(3)}: ${best.found} of ${copied.size} among the ${best.listed} pairs from ${best.similarity} up`,
  );
}

/** Each is the quoteDB solution with three lines in ten left out, so that much is shared by just under half the class. */
async function largeClass(size) {
  const work = mkdtempSync(join(tmpdir(), 'mm-bench-'));
  const lines = readFileSync(
    join(import.meta.dirname, '../fixtures/quotedb/solution/quotedb.c'),
    'utf8',
  ).split('\n');
  const random = seeded(1);
  for (let index = 0; index < size; index++) {
    mkdirSync(join(work, `s${index}`));
    const kept = lines.filter((line) => !/^ .*;$/.test(line) || random(10) >= 3);
    writeFileSync(join(work, `s${index}/quotedb.c`), kept.join('\n'));
  }
  const start = performance.now();
  await findSimilar(work);
  const [seconds, mebibytes] = [(performance.now() - start) / 1000, process.resourceUsage().maxRSS / 1024];
  console.log(`${size} submissions: ${seconds.toFixed(1)} s, ${Math.round(mebibytes)} MiB`);
  rmSync(work, { recursive: true });
}

const [folder, labels] = process.argv.slice(2);
await (folder ? bestF1(folder, labels) : largeClass(1000));
