// How well, and at what cost, the samples of the built-in assignments are explained. Usage: node bench/explain.js
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gradeClass, loadAssignment } from '../packages/grader/dist/index.js';
import * as heap from '../packages/heap/dist/reference/index.js';
import { quotedbReference } from '../packages/quotedb/dist/reference/index.js';

const references = {
  quotedb: () => quotedbReference,
  'stack-heap': () => heap.stackHeapReference,
  'sbrk-malloc': () => heap.sbrkMallocReference,
  'checked-malloc': () => heap.checkedMallocReference,
  kallocator: () => heap.kallocatorReference,
};
const work = mkdtempSync(join(tmpdir(), 'mm-bench-'));
process.on('exit', () => rmSync(work, { recursive: true, force: true }));

/** Grades the samples one at a time, and times each. */
async function grade(folder, explain) {
  const stamps = [];
  const assignment = await loadAssignment(folder, { references });
  const options = {
    out: mkdtempSync(join(work, 'out-')),
    jobs: 1,
    explain,
    onProgress: () => stamps.push(performance.now()),
  };
  const { submissions } = await gradeClass(assignment, join(folder, 'samples'), options);
  return submissions.map((result, index) => ({ ...result, ms: stamps[index + 1] - stamps[index] }));
}

/** Makes each small script a test of its own, and gives the samples that fail theirs in a fresh run. */
async function reallyFailing(name, folder, scripts) {
  const copy = join(work, name);
  cpSync(folder, copy, { recursive: true, dereference: true });
  for (const [id, script] of scripts) {
    writeFileSync(join(copy, `tests/small-${id}.txt`), script);
    writeFileSync(join(copy, `tests/small-${id}.out`), references[name]().run(script), 'latin1');
  }
  const rows = scripts.map(([id]) => `  - { name: small-${id}, points: 1 }\n`).join('');
  const yaml = readFileSync(join(copy, 'assignment.yaml'), 'utf8');
  writeFileSync(join(copy, 'assignment.yaml'), yaml.replace(/^tests:\n/m, `$&${rows}`));
  const fails = ({ id, tests }) =>
    tests.some((test) => test.name === `small-${id}` && test.verdict !== 'pass');
  return (await grade(copy, false)).filter(fails).length;
}

const explanationsOf = ({ tests }) => tests.flatMap(({ explanation }) => explanation ?? []);
const rows = {};
const costs = [];
const median = (numbers) => Number(numbers.toSorted((a, b) => a - b)[numbers.length >> 1].toFixed(1));
for (const name of Object.keys(references)) {
  const folder = join(import.meta.dirname, '../fixtures', name);
  const [plain, explained] = [await grade(folder, false), await grade(folder, true)];
  const failing = explained.filter(({ tests }) => tests.some(({ reason }) => reason));
  // A sample that only leaves out the extra challenge is a right solution.
  const isRight = ({ id }) => id.startsWith('right-') || id === 'no-challenge';
  const onlyChallenge = ({ tests }) =>
    tests.every(({ name, reason }) => !reason || name === 'quoteDB-challenge');
  const mistaken = failing.filter((result) => !onlyChallenge(result));
  const small = mistaken.flatMap((result) => {
    const found = explanationsOf(result).find(({ script }) => script.trimEnd().split('\n').length <= 10);
    return found ? [[result.id, found.script]] : [];
  });
  const own = mistaken.map(({ id, ms }) => ms / plain.find((result) => result.id === id).ms - 1);
  costs.push(...own);
  const namings = (holds) =>
    explained.filter((result) => explanationsOf(result).some(({ mistake }) => holds(mistake, result.id)))
      .length;
  rows[name] = {
    'fail a script': mistaken.length,
    'at most 10 lines': await reallyFailing(name, folder, small),
    named: namings((mistake, id) => mistake === id),
    'named wrongly': namings((mistake, id) => mistake && mistake !== id),
    'right, explained': explained.filter(isRight).flatMap(explanationsOf).length,
    'median cost': median(own),
  };
}
const total = (column) => Object.values(rows).reduce((sum, row) => sum + row[column], 0);
rows.all = {
  ...Object.fromEntries(Object.keys(rows.quotedb).map((column) => [column, total(column)])),
  'median cost': median(costs),
};
console.table(rows);
console.log(
  `Cost is the added time over the time of grading alone. The highest was ${Math.max(...costs).toFixed(1)}.`,
);
