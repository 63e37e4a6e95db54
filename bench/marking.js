// How soon mm review saves. Usage: pnpm build && node bench/marking.js. docs/internals/speed.md has the figures.
// A time runs from the request to the answer, in a class that is already marked.
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { loadavg } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { execa } from 'execa';
import { writeClass } from '../apps/viewer/src/testing/samples.js';
import { bin, mm, work } from './timing.js';

const ROUNDS = 25;
const SAMPLES = ['first-fit', 'no-merge-left', 'no-challenge', 'one-warning'];
writeClass(join(work, 'class'), SAMPLES);
mm('grade', 'quotedb', 'class', '--out', 'out', '--no-explain');
const graded = JSON.parse(readFileSync(join(work, 'out/.mm/graded.json'), 'utf8'));

/** Copies the graded samples into a class that is already marked, with two line comments and a deduction each. */
function writeMarkedClass(size) {
  const ids = Array.from({ length: size }, (_, index) => `sample-${index}`);
  const item = { name: 'by-hand', kind: 'hand', points: null, maxPoints: 10 };
  const submissions = ids.map((id, index) => {
    const own = graded.submissions[index % SAMPLES.length];
    return { ...own, result: { ...own.result, id, items: [item] } };
  });
  const sheet = {
    ...graded.sheet,
    students: ids.map((id) => ({ id })),
    items: [{ name: item.name, points: 10 }],
  };
  const source = [1, 2, 3, 4, 5].map((line) => ({ line, text: 'x'.repeat(40) }));
  const comments = submissions.flatMap(({ result: { id }, work }) =>
    [100, 200].map((line) => ({ id, work, file: 'quotedb.c', line, text: 'Check this result', source })),
  );
  const deduction = { item: item.name, name: 'common' };
  const [defined, applied] = [
    [{ ...deduction, points: -1, description: '0' }],
    ids.map((id) => ({ id, ...deduction })),
  ];
  const write = (name, text) => writeFileSync(join(work, 'out', name), text);
  write('.mm/graded.json', JSON.stringify({ ...graded, sheet, submissions }));
  write('marks.csv', `id,by-hand,comment\n${ids.map((id) => `${id},9,Well done\n`).join('')}`);
  write('line-comments.json', JSON.stringify({ formatVersion: 1, comments }));
  write('deductions.json', JSON.stringify({ formatVersion: 1, defined, applied }));
  write('history.jsonl', '');
  return submissions;
}

/** The wall time of each save and the CPU time of the server's main thread, in milliseconds. Each is followed by the page's own requests, and reports are written meanwhile. */
async function measure(size) {
  const submissions = writeMarkedClass(size);
  const server = execa(process.execPath, [bin, 'review', 'out', '--no-open'], { cwd: work, reject: false });
  const url = `${await once(server.stdout, 'data')}`.trim();
  const cpuMs = () => readFileSync(`/proc/${server.pid}/schedstat`, 'utf8').split(' ')[0] / 1e6;
  const times = {};
  async function timeSave(name, path, body) {
    const [start, cpu] = [performance.now(), cpuMs()];
    const response = await fetch(url + path, { method: 'POST', body: JSON.stringify(body) });
    if (!response.ok) throw new Error(await response.text());
    times[name] = [...(times[name] ?? []), { wall: performance.now() - start, cpu: cpuMs() - cpu }];
  }
  for (let round = 0; round < ROUNDS; round++) {
    const { result, work } = submissions[round];
    const student = { id: result.id, work };
    const deduction = { item: 'by-hand', name: 'common', points: -1, description: `${round}` };
    const at = { file: 'quotedb.c', line: 5 };
    const saves = {
      'a mark': ['change', { ...student, column: 'by-hand', was: '9', text: '8' }],
      'a line comment': ['change', { ...student, ...at, was: '', text: 'Why?' }],
      'a deduction': ['action', { ...student, ...deduction, kind: 'deduct', isApplied: true, at }],
      'an edit to a deduction that everyone has': [
        'action',
        { kind: 'define', item: 'by-hand', was: deduction, points: '1', description: `${round + 1}` },
      ],
    };
    for (const [name, [path, body]] of Object.entries(saves)) {
      await timeSave(name, path, body);
      for (const page of ['class', `work?id=${result.id}`]) await (await fetch(url + page)).text();
      await sleep(100);
    }
  }
  // Comparing the class is by far the longest request. Each mark is saved while that, or opening a pair, is under way.
  const name = 'a mark, while the class is compared';
  let isCompared = false;
  const compared = fetch(`${url}pairs`)
    .then(() => fetch(`${url}pair?id=sample-0&id=sample-1`))
    .finally(() => (isCompared = true));
  for (let round = 0; !isCompared; round++) {
    const { result, work } = submissions[0];
    const [was, text] = round % 2 ? ['7', '8'] : ['8', '7'];
    await timeSave(name, 'change', { id: result.id, work, column: 'by-hand', was, text });
    await sleep(100);
  }
  await compared;
  server.kill('SIGKILL');
  await server;
  return times;
}

const [small, large] = [await measure(50), await measure(1000)];
const ranked = (times, clock, share) =>
  times.map((each) => each[clock]).sort((a, b) => a - b)[Math.floor(share * (times.length - 1))];
console.log(`load ${loadavg()[0].toFixed(1)}`);
for (const clock of ['wall', 'cpu']) {
  console.log(`| Save, ${clock} ms | 50, median | 1,000, median | 1,000, slowest |`);
  for (const name of Object.keys(large)) {
    const cells = [
      ranked(small[name], clock, 0.5),
      ranked(large[name], clock, 0.5),
      ranked(large[name], clock, 1),
    ];
    console.log(`| ${name} | ${cells.map(Math.round).join(' | ')} |`);
  }
}
