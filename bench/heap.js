// Usage: pnpm build && node bench/heap.js [ALLOCATOR...]. docs/internals/speed.md has the figures.
// Each allocator runs in its own process, on the same calls. Its heap is first aged by untimed rounds, so that it is
// fragmented as a real one would be. The whole set is measured three times, and the least time counts.
import { mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { execaSync } from 'execa';

const LIVE = [1000, 10_000, 100_000];
const chosen = process.argv.slice(2);
const allocators = chosen.length > 0 ? chosen : ['Kallocator', 'SbrkHeap', 'CheckedHeap', 'WordHeap'];

const file = (name) => join(import.meta.dirname, 'heap', name);
const numbers = (command, args) => execaSync(command, args.map(String), { lines: true }).stdout.map(Number);
const churn = (...args) => numbers(process.execPath, [file('churn.js'), ...args])[0];
const row = (...cells) => console.log(`| ${cells.join(' | ')} |`);
const whole = (value) => Math.round(value).toLocaleString('en');

function measureGlibc() {
  const folder = mkdtempSync(join(tmpdir(), 'mm-bench-'));
  try {
    const program = join(folder, 'glibc');
    execaSync('gcc', ['-O2', '-fno-builtin', file('glibc.c'), '-o', program]);
    return LIVE.map((live) => numbers(program, [live, 5e5, 5e6])[0]);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

console.log(
  `${cpus()[0].model}, Node ${process.version}. CPU nanoseconds for one free and one allocation.\n`,
);
row(
  'Allocator',
  'Fit',
  ...LIVE.map((live) => `${whole(live)} live`),
  'Growth',
  'Peer / ours',
  'Ours / glibc',
);
row('---', '---', ...Array(6).fill('--:'));
const cases = allocators.flatMap((name) => ['first', 'best', 'worst'].map((fit) => [name, fit]));
const measureAll = () => [
  measureGlibc(),
  // Its lists make it too slow to age for as long, or to run at 100,000.
  LIVE.slice(0, 2).map((live) => churn('@thi.ng/malloc', 'first', live, 50_000, 2000)),
  ...cases.map(([name, fit]) => LIVE.map((live) => churn(name, fit, live, 5e5, Math.max(5e4, 2 * live)))),
];
// A neighbour on the same core can double a time for seconds on end, so the passes lie a minute apart.
const passes = [1, 2, 3].map(measureAll);
const [glibc, peer, ...ours] = passes[0].map((times, at) =>
  times.map((_, size) => Math.min(...passes.map((pass) => pass[at][size]))),
);
row('glibc', '', ...glibc.map(whole), (glibc[2] / glibc[0]).toFixed(1), '', '');
row('@thi.ng/malloc', 'first', ...peer.map(whole), '', '', '', '');
for (const [at, times] of ours.entries()) {
  const ratios = [
    (times[2] / times[0]).toFixed(1),
    whole(peer[1] / times[1]),
    (times[1] / glibc[1]).toFixed(1),
  ];
  row(...cases[at], ...times.map(whole), ...ratios);
}

console.log('\nA million mallocs, then a million frees in random order.\n');
row('Sizes', 'Peak resident MB', 'Highest break, MB', 'CPU seconds');
row('---', '--:', '--:', '--:');
for (const most of [8, 128, 256, 512]) {
  const [resident, highestBreak, seconds] = numbers(process.execPath, [file('million.js'), most]);
  row(most === 8 ? '8' : `8 to ${most}`, whole(resident), whole(highestBreak), seconds.toFixed(1));
}
