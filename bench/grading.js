// Grades quoteDB classes. Usage: node bench/grading.js [peers] [scale] [faulty] [start]
import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeClass } from '../apps/viewer/src/testing/samples.js';
import { bin, fixtures, JOBS, medians, mm, peakMiB, report, runParts, seconds, work } from './timing.js';

const ROUNDS = 7;
const fixture = join(fixtures, 'quotedb');
const tests = join(work, 'tests');

function makeClass(size) {
  const solution = readFileSync(join(fixture, 'solution/quotedb.c'), 'utf8');
  for (let index = 0; index < size; index++) {
    mkdirSync(join(work, `class${size}/s${index}`), { recursive: true });
    writeFileSync(join(work, `class${size}/s${index}/quotedb.c`), `${solution}\nint sample = ${index};\n`);
  }
}

function grade(size, { keep } = {}) {
  if (!keep) rmSync(join(work, 'out'), { recursive: true, force: true });
  const time = mm('grade', 'quotedb', `class${size}`, '--out', 'out');
  const { submissions, sandboxed } = JSON.parse(readFileSync(join(work, 'out/results.json'), 'utf8'));
  if (!sandboxed || submissions.filter(({ score }) => score === 120).length !== size)
    throw new Error('wrong scores');
  return time;
}

function peers() {
  makeClass(40);
  // This test has a command of its own, which the peers do not know.
  cpSync(join(fixture, 'tests'), tests, {
    recursive: true,
    filter: (path) => !path.includes('missing-file'),
  });
  mkdirSync(join(work, 'built'));
  const each = (script) => () =>
    seconds('sh', '-c', `ls class40 | xargs -P ${JOBS} -n 1 sh -ec '${script}' sh`);
  const build = 'gcc -Wall -pipe -o built/$1 class40/$1/quotedb.c -lm';
  const loop = `${build}; for t in "$TESTS"/*.txt; do timeout 2 built/$1 "$t" >built/$1.out || true; diff built/$1.out "\${t%.txt}.out"; done`;
  const transcript = readdirSync(tests)
    .filter((name) => name.endsWith('.txt'))
    .map(
      (name) =>
        `  $ ./quotedb "$TESTS"/${name} || true\n${readFileSync(join(tests, name.replace(/txt$/, 'out')), 'latin1').replace(/^(?=.|\n)/gm, '  ')}`,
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
  report(`Class size (peak memory at 1000: ${peakMiB()} MiB)`, times, '100');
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

/** Each sample that is a patch, with explanations, beside as many right submissions. */
function faulty() {
  const samples = readdirSync(join(fixture, 'samples')).flatMap(
    (name) => /^(.*)\.patch$/.exec(name)?.[1] ?? [],
  );
  writeClass(join(work, 'faulty'), samples);
  makeClass(samples.length);
  const gradeFaulty =
    (...options) =>
    () =>
      mm('grade', 'quotedb', 'faulty', '--out', 'out-faulty', '--fresh', ...options);
  const ways = {
    right: () => grade(samples.length),
    faulty: gradeFaulty(),
    'faulty, --no-explain': gradeFaulty('--no-explain'),
  };
  report(`${samples.length} samples, median of 3`, medians(3, ways), 'right');
}

runParts([peers, scale, faulty, start], process.argv.slice(2));
