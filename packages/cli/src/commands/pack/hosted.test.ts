import { chmodSync, cpSync, existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { beforeEach, describe, expect, test } from 'vitest';
import { mm, repository } from '../../../../../test/support/mm.ts';
import { needs } from '../../../../../test/support/tools.ts';
import { tree } from '../../../../../test/support/tree.ts';
import { lab, SHOUT } from '../../../../grader/src/workflows/author/testing/lab.ts';

beforeEach((context) => {
  needs(context, 'gcc', 'make', 'tar', 'unzip');
  if (process.getuid() !== 0) context.skip('needs root, as the hosted graders do');
});

const shouting = (more = '') =>
  lab(
    `tests: [{ name: unseen, points: 2, hidden: true, description: secret }, { name: seen, points: 1 }]\n${more}`,
    {
      'tests/unseen.txt': 'secret\n',
      'tests/unseen.out': 'SECRET\n',
      'tests/seen.txt': 'a\n',
      'tests/seen.out': 'A\n',
      'solution/main.sh': `# secret\n${SHOUT}`,
      [`driver/${'long'.repeat(40)}`]: '',
    },
  );

/** Open to all, as the root of a container is, with a folder that anyone may write to in place of /tmp. */
async function container(assignment, service, bundle, options = []) {
  const root = tree({ 'public/file': 'readable\n' });
  chmodSync(root, 0o755);
  chmodSync(join(root, 'public'), 0o777);
  await mm(['pack', assignment, '--for', service, ...options], { cwd: root, reject: true });
  mkdirSync(join(root, bundle), { recursive: true });
  await execa('sh', ['-c', `unzip *.zip -d ${bundle} && rm *.zip`], { cwd: root });
  return root;
}

/** Each runs a submission as the service does, and gives the score and all that the student sees. */
const SERVICES = {
  async gradescope(assignment, name, source) {
    const root = await container(assignment, 'gradescope', 'autograder/source');
    const cwd = join(root, 'autograder');
    for (const folder of ['submission', 'results']) mkdirSync(join(cwd, folder));
    chmodSync(join(cwd, 'results'), 0o777);
    cpSync(join(cwd, 'source/run_autograder'), join(cwd, 'run_autograder'));
    const answers = ['tests', 'solution'].map((path) => `${cwd}/source/assignment/${path}`);
    writeFileSync(join(cwd, 'submission', name), source({ root, answers, result: `${cwd}/results/forged` }));
    const { stderr } = await execa('./run_autograder', { cwd, reject: false });
    const seen = readFileSync(join(cwd, 'results/results.json'), 'utf8');
    expect(answers.filter(existsSync)).toEqual(answers);
    return {
      score: JSON.parse(seen).score ?? null,
      seen,
      log: stderr,
      forged: existsSync(`${cwd}/results/forged`),
    };
  },
  async autolab(assignment, name, source, options) {
    const root = await container(assignment, 'autolab', 'home/mount', options);
    const [mount, cwd] = [join(root, 'home/mount'), join(root, 'home/autograde/autolab')];
    cpSync(join(mount, 'autograde.tar'), join(cwd, 'autograde.tar'));
    cpSync(join(mount, 'autograde-Makefile'), join(cwd, 'Makefile'));
    const answers = [`${cwd}/mm-bundle/assignment/tests`, `${cwd}/autograde.tar`, `${mount}/autograde.tar`];
    writeFileSync(join(cwd, name), source({ root, answers, result: `${cwd}/forged` }));
    const { all } = await execa('make', { cwd, all: true, env: { MAKELEVEL: undefined } });
    const { scores } = JSON.parse(all.split('\n').at(-1));
    expect(answers.filter(existsSync)).toEqual(answers);
    return { score: scores.Autograded, seen: all, log: all, forged: existsSync(`${cwd}/forged`) };
  },
};

describe.for(Object.entries(SERVICES))('%s', ([service, submit]) => {
  test('grades the example, and says that its hand marks are pending', async () => {
    const wc = join(repository, 'examples/wc');
    const { score, seen } = await submit(wc, 'handin.c', () =>
      readFileSync(join(wc, 'samples/tabs-ignored/main.c')),
    );
    expect(score).toBe(14);
    expect(seen).toContain('./check --only tabs');
    expect(seen).toContain('Score: 14/20, with 2 points pending');
    if (service !== 'gradescope') return;
    const results = JSON.parse(seen);
    expect(results).toMatchObject({
      output_format: 'text',
      test_output_format: 'text',
      test_name_format: 'text',
    });
    expect(
      results.tests.map(({ name, score, max_score, status }) =>
        [name, score, max_score, status].join(' ').trim(),
      ),
    ).toEqual([
      'Feedback',
      'one-line 4 4 passed',
      'tabs 0 4 failed',
      'lines-only 4 4 passed',
      'bad-option 2 2 passed',
      'unfinished-line 4 4 passed',
      'style (pending)',
    ]);
  });

  test('a program cannot read the answers, keep a hidden script or write the result', async () => {
    const { score, seen, forged } = await submit(
      shouting(),
      'main.sh',
      ({ root, answers, result }) => `exec 2>&-
        cat $1 >> ${root}/public/kept
        cat ${root}/public/file ${root}/public/kept
        for file in ${answers.join(' ')}; do [ -r $file ] && printf opened || printf no.; done
        cat ${answers[0]}/*.out
        echo end
        touch ${result}`,
    );
    expect([score, forged]).toEqual([0, false]);
    expect(seen).toMatch(/readable.* (no\.)+end/s);
    expect(seen).toMatch(/unseen +0\/2/);
    expect(seen).not.toMatch(/secret/i);
  });

  test('a grader error is no score', async () => {
    const { score, seen, log } = await submit(shouting('tools: [no-such-tool]'), 'main.sh', () => SHOUT);
    expect(score).toBeNull();
    expect(seen).toContain('it is not a zero');
    expect(log).toContain('no-such-tool is not installed');
  });
});

test('a deduction and an unreadable submission are explained', async () => {
  const assignment = shouting('checks: [{ name: short, run: grep -q secret main.sh, points: -1 }]');
  const deducted = await SERVICES.gradescope(assignment, 'main.sh', () => SHOUT);
  expect(deducted.score).toBe(2);
  expect(JSON.parse(deducted.seen).tests.at(-1)).toMatchObject({
    name: 'short',
    score: -1,
    status: 'failed',
  });
  const unreadable = await SERVICES.autolab(assignment, 'handin.zip', () => 'PK\x03\x04');
  expect(unreadable).toMatchObject({ score: 0, seen: expect.stringContaining('Not readable') });
});

test('a check that cannot be judged is no score, since nothing would settle it', async () => {
  const assignment = shouting('checks: [{ name: broken, run: grep -q absent main.sh, points: -1 }]');
  expect(await SERVICES.gradescope(assignment, 'main.sh', () => SHOUT)).toMatchObject({
    score: null,
    log: expect.stringContaining('fails this check too'),
  });
});

test('a submission that hangs in most tests is told which were cut short, and keeps its other points', async () => {
  const names = [...Array.from({ length: 50 }, (_, index) => `hangs-${index}`), 'last'];
  const files = names.flatMap((name) => [
    [`tests/${name}.txt`, `${name}\n`],
    [`tests/${name}.out`, `${name.toUpperCase()}\n`],
  ]);
  const tests = names.map((name) => `{ name: ${name}, points: 1, explain: false }`);
  const assignment = lab(`limits: { wallSeconds: 0.5 }\ntests: [${tests}]`, Object.fromEntries(files));
  const hangs = () => `case $(cat $1) in hangs*) sleep 5 ;; esac\n${SHOUT}`;
  const { score, seen } = await SERVICES.autolab(assignment, 'main.sh', hangs, ['--timeout', '20']);
  expect(seen).toMatch(/hangs-0 .*the limit of 0.5 s.*hangs-49 .*short of its limit/s);
  expect(score).toBe(1);
});

test.for([
  ['gradescope', [], /timeout to 600 seconds.*memory to 1792 MiB or more.\n$/],
  ['autolab', ['--timeout', '30'], /timeout to 30 seconds.*\n.*cut short.*--timeout \d+/],
  ['autolab', [], /timeout to 180 seconds.*\n$/],
  ['autolab', ['--timeout', '901'], /from 10 to 900, got 901/],
])('mm pack for %s %j says what to set', async ([service, options, said]) => {
  const { all } = await mm(['pack', 'kallocator', '--for', service, ...options], { cwd: tree(), all: true });
  expect(all).toMatch(said);
});

test("the Autolab image has a base on which Node starts, and what Tango's jobs need", async () => {
  const dockerfile = readFileSync(
    join(await container(shouting(), 'autolab', 'bundle'), 'bundle/Dockerfile'),
    'utf8',
  );
  expect(dockerfile.match(/^FROM .*/gm)).toEqual(['FROM debian:12']);
  expect(dockerfile).toMatch(
    /procps.*chmod 6755 \/usr\/bin\/autodriver.*useradd autolab.*\nWORKDIR \/home\n$/s,
  );
});

test('without root, nothing is run', async () => {
  const root = await container(shouting(), 'gradescope', 'source');
  const run = execa(process.execPath, ['source/mm/hosted.js', 'autolab', '.'], {
    cwd: root,
    uid: 60_576,
    gid: 60_576,
    reject: false,
  });
  expect(await run).toMatchObject({ exitCode: 3, stdout: '', stderr: expect.stringContaining('only root') });
});

test('setup.sh asks for what is missing, and fails if it is still missing', async () => {
  const root = await container(shouting('tools: [no-such-tool]'), 'gradescope', 'source');
  const PATH = tree({ 'apt-get': '#!/bin/sh\necho "$*"\n' });
  chmodSync(join(PATH, 'apt-get'), 0o755);
  symlinkSync('/bin/sh', join(PATH, 'sh'));
  const { exitCode, stdout, stderr } = await execa('source/setup.sh', {
    cwd: root,
    env: { PATH },
    reject: false,
  });
  expect(stdout).toMatch(/^update\ninstall -y .*build-essential.*\n.*\ninstall -y .*no-such-tool$/);
  expect([exitCode, stderr]).toEqual([1, 'cannot install no-such-tool']);
});
