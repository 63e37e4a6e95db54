// Grades distinct, right quoteDB submissions beside its peers. Usage: node bench/grading.js [peers] [scale] [start]
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { join } from 'node:path';

const ROUNDS = 7;
const JOBS = availableParallelism();
const fixture = join(import.meta.dirname, '../fixtures/quotedb');
const bin = join(import.meta.dirname, '../packages/cli/bin/mm.js');
const work = mkdtempSync(join(tmpdir(), 'mm-bench-'));
process.on('exit', () => rmSync(work, { recursive: true, force: true }));
// A bare environment: NODE_OPTIONS or extra certificates would slow every Node alike, and hide the difference.
const env = { PATH: process.env.PATH, TESTS: join(fixture, 'tests') };

writeFileSync(
  join(work, 'peak.cjs'),
  "process.on('exit', () => require('fs').writeFileSync('peak', String(process.resourceUsage().maxRSS)))",
);

function seconds(program, ...args) {
  const start = performance.now();
  const { status, stderr } = spawnSync(program, args, {
    cwd: work,
    env,
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  if (status !== 0) throw new Error(`${program} ${args.join(' ')} failed: ${stderr}`);
  return (performance.now() - start) / 1000;
}

/** Takes turns, so that a change in the machine's load falls on all alike. */
function medians(rounds, ways) {
  const times = Array.from({ length: rounds }, () => Object.values(ways).map((way) => way()));
  const median = (index) => times.map((round) => round[index]).sort((a, b) => a - b)[rounds >> 1];
  return Object.fromEntries(Object.keys(ways).map((name, index) => [name, median(index)]));
}

function report(title, times, base) {
  console.log(`\n${title}`);
  for (const [name, time] of Object.entries(times)) {
    console.log(
      `  ${name.padEnd(22)} ${time.toFixed(3).padStart(8)} s ${(time / times[base]).toFixed(3).padStart(8)} x`,
    );
  }
}

function makeClass(size) {
  const solution = readFileSync(join(fixture, 'solution/quotedb.c'), 'utf8');
  for (let index = 0; index < size; index++) {
    mkdirSync(join(work, `class${size}/s${index}`), { recursive: true });
    writeFileSync(join(work, `class${size}/s${index}/quotedb.c`), `${solution}\nint sample = ${index};\n`);
  }
}

/** Also leaves the grader's peak memory, in KiB, in the file `peak`. */
function grade(size, { keep } = {}) {
  if (!keep) rmSync(join(work, 'out'), { recursive: true, force: true });
  const time = seconds(
    process.execPath,
    '-r',
    './peak.cjs',
    bin,
    'grade',
    'quotedb',
    `class${size}`,
    '--out',
    'out',
    '--jobs',
    `${JOBS}`,
  );
  const { submissions, sandboxed } = JSON.parse(readFileSync(join(work, 'out/results.json'), 'utf8'));
  if (!sandboxed || submissions.filter(({ score }) => score === 120).length !== size)
    throw new Error('wrong scores');
  return time;
}

function peers() {
  makeClass(40);
  mkdirSync(join(work, 'built'));
  const each = (script) => () =>
    seconds('sh', '-c', `ls class40 | xargs -P ${JOBS} -n 1 sh -ec '${script}' sh`);
  const build = 'gcc -Wall -pipe -o built/$1 class40/$1/quotedb.c -lm';
  const loop = `${build}; for t in "$TESTS"/*.txt; do timeout 2 built/$1 "$t" >built/$1.out || true; diff built/$1.out "\${t%.txt}.out"; done`;
  const transcript = readdirSync(env.TESTS)
    .filter((name) => name.endsWith('.txt'))
    .map(
      (name) =>
        `  $ ./quotedb "$TESTS"/${name} || true\n${readFileSync(join(env.TESTS, name.replace(/txt$/, 'out')), 'latin1').replace(/^(?=.|\n)/gm, '  ')}`,
    );
  for (const name of readdirSync(join(work, 'class40'))) {
    writeFileSync(
      join(work, `built/${name}.t`),
      `  $ gcc -Wall -pipe -o quotedb "$TESTDIR"/../class40/${name}/quotedb.c -lm\n${transcript.join('')}`,
      'latin1',
    );
  }
  const ways = {
    'mm grade, sandbox on': () => grade(40),
    'bare loop': each(loop),
    'gcc and the programs': each(`${build}; for t in "$TESTS"/*.txt; do built/$1 "$t" || true; done`),
    'gcc alone': each(build),
  };
  if (spawnSync('cram3', ['--version']).status === 0)
    ways.cram = () =>
      seconds('sh', '-c', `ls built/*.t | xargs -P ${JOBS} -n ${Math.ceil(40 / JOBS)} cram3 -q`);
  else console.log('cram is left out: install python3-cram');
  report(`40 submissions, ${JOBS} jobs, median of ${ROUNDS}`, medians(ROUNDS, ways), 'bare loop');
}

function scale() {
  [100, 1000].forEach(makeClass);
  const times = { ...medians(3, { 100: () => grade(100) }), 1000: grade(1000) };
  report(
    `Class size (peak memory at 1000: ${Math.round(readFileSync(join(work, 'peak'), 'utf8') / 1024)} MiB)`,
    times,
    '100',
  );
  report(
    '1000 submissions again',
    { first: times[1000], ...medians(3, { unchanged: () => grade(1000, { keep: true }) }) },
    'first',
  );
}

function start() {
  const ways = {
    'node -e 0': () => seconds(process.execPath, '-e', '0'),
    'mm --help': () => seconds(process.execPath, bin, '--help'),
  };
  report('Start-up, median of 51', medians(51, ways), 'node -e 0');
}

console.log(`${cpus()[0].model}, ${JOBS} cores, Node ${process.version}`);
const asked = process.argv.slice(2);
for (const part of [peers, scale, start]) if (asked.length === 0 || asked.includes(part.name)) part();
