// What the benchmarks of grading share: a temporary folder, and ways to time commands in it.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { join } from 'node:path';

export const JOBS = availableParallelism();
export const fixtures = join(import.meta.dirname, '../fixtures');
export const bin = join(import.meta.dirname, '../packages/cli/bin/mm.js');
export const work = mkdtempSync(join(tmpdir(), 'mm-bench-'));
process.on('exit', () => rmSync(work, { recursive: true, force: true }));
// A bare environment: NODE_OPTIONS or extra certificates would slow every Node alike, and hide the difference.
const env = {
  PATH: process.env.PATH,
  HOME: process.env.HOME,
  TESTS: join(work, 'tests'),
  XDG_CACHE_HOME: join(work, 'cache'),
};

/** Wall time. Status 1 is no failure here: it is mm's for work that loses points. */
export function seconds(program, ...args) {
  const start = performance.now();
  const { status, stderr } = spawnSync(program, args, {
    cwd: work,
    env,
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  if (status !== 0 && !(status === 1 && args.includes('check')))
    throw new Error(`${program} ${args.join(' ')} failed: ${stderr}`);
  return (performance.now() - start) / 1000;
}

writeFileSync(
  join(work, 'peak.cjs'),
  "process.on('exit', () => require('fs').writeFileSync('peak', String(process.resourceUsage().maxRSS)))",
);

export const mm = (...args) => seconds(process.execPath, '-r', './peak.cjs', bin, ...args);

/** Of the latest `mm`. */
export const peakMiB = () => Math.round(readFileSync(join(work, 'peak'), 'utf8') / 1024);

/** Takes turns, so that a change in the machine's load falls on all alike. */
export function medians(rounds, ways) {
  const times = Array.from({ length: rounds }, () => Object.values(ways).map((way) => way()));
  const median = (index) => times.map((round) => round[index]).sort((a, b) => a - b)[rounds >> 1];
  return Object.fromEntries(Object.keys(ways).map((name, index) => [name, median(index)]));
}

export function report(title, times, base) {
  console.log(`\n${title}`);
  for (const [name, time] of Object.entries(times)) {
    console.log(
      `  ${name.padEnd(22)} ${time.toFixed(3).padStart(8)} s ${(time / times[base]).toFixed(3).padStart(8)} x`,
    );
  }
}

/** Runs the parts that are named on the command line, or all. */
export function runParts(parts, asked) {
  console.log(`${cpus()[0].model}, ${JOBS} cores, Node ${process.version}`);
  for (const part of parts) if (asked.length === 0 || asked.includes(part.name)) part();
}
