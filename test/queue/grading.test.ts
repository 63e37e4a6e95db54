import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { lab, printing, resultsIn } from '../support/lab.ts';
import { mm, repository } from '../support/mm.ts';
import { needs } from '../support/tools.ts';
import { tree } from '../support/tree.ts';
import { pathWith, startMm, startRedis, TOOLS, until } from './cluster.ts';

const slow = (index) =>
  `#include <stdio.h>\n#include <unistd.h>\nint main(void) { usleep(300000); puts("${index % 2 ? 'ok' : index}"); } // ${index}\n`;
const classOf = (count) =>
  tree({
    ...lab(),
    ...Object.fromEntries(Array.from({ length: count }, (_, i) => [`class/s${i}/main.c`, slow(i)])),
  });
const grade = (out, ...more) => ['grade', 'lab', 'class', '--out', out, ...more];
const scores = (folder) => Object.values(resultsIn(folder)).map(({ score }) => score);
const finished = ({ said }) => said.match(/^job-\w+: graded$/gm) ?? [];

test('two workers, one killed mid-run, give the results of a local run and leave nothing behind', async (context) => {
  needs(context, ...TOOLS);
  const cwd = classOf(6);
  const redis = await startRedis();
  const [doomed, survivor] = await Promise.all([redis.worker(), redis.worker()]);
  // With no PATH, the coordinator has neither a compiler nor a sandbox.
  const coordinator = startMm(grade('queued', '--queue', redis.url), { cwd, env: { PATH: '' } });
  await until(
    async () =>
      (await redis.command('llen', 'mm:jobs:active')) === '2' &&
      (await redis.command('llen', 'mm:jobs:wait')) !== '0',
  );
  await doomed.kill();
  const [queued] = await Promise.all([coordinator.child, mm(grade('local'), { cwd })]);

  expect(queued).toMatchObject({ exitCode: 0, stderr: '' });
  const read = (path) => readFileSync(join(cwd, path), 'utf8');
  expect(read('queued/results.json')).toBe(read('local/results.json'));
  expect(scores(join(cwd, 'queued'))).toEqual([0, 10, 0, 10, 0, 10]);
  expect((await survivor.kill('SIGTERM')).exitCode).toBe(0);
  expect(await redis.command('xrange', 'mm:jobs:events', '-', '+')).toContain('stalled');
  expect(await redis.command('keys', '*')).not.toMatch(/job-|mm:run|mm:worker:/);
  expect(doomed.said + survivor.said + coordinator.said).not.toContain('w0rd');
});

test('a restarted coordinator redoes nothing, and a finished run needs no queue', async (context) => {
  needs(context, ...TOOLS);
  const cwd = classOf(5);
  const redis = await startRedis();
  const worker = await redis.worker();
  const args = grade('out', '--queue', redis.url);
  const first = startMm(args, { cwd });
  const facts = join(cwd, 'out/.mm/facts');
  await until(() => existsSync(facts) && readdirSync(facts).length > 0);
  await first.kill();
  // So that the second finds answers in Redis as well as on disk.
  await until(async () => (await redis.command('keys', 'mm:run:*:answers')) !== '');
  expect((await mm(args, { cwd })).exitCode).toBe(0);
  await worker.kill('SIGTERM');
  expect(finished(worker)).toHaveLength(5);

  await redis.kill();
  expect((await mm(args, { cwd })).exitCode).toBe(0);
  expect(scores(join(cwd, 'out'))).toEqual([0, 10, 0, 10, 0]);
});

test('the jobs in flight follow the workers, and outlast a stopped worker and an emptied Redis', async (context) => {
  needs(context, ...TOOLS);
  const cwd = classOf(8);
  const redis = await startRedis();
  const coordinator = startMm(grade('out', '--queue', redis.url), { cwd });
  await coordinator.says(`No worker serves redis://127.0.0.1:${redis.port}`);
  await until(async () => (await redis.command('llen', 'mm:jobs:wait')) === '2');
  await redis.command('set', 'mm:worker:idle', '3');
  await redis.command('sadd', 'mm:workers', 'idle');
  await until(async () => (await redis.command('llen', 'mm:jobs:wait')) === '6');

  const stopped = await redis.worker();
  await until(async () => (await redis.command('llen', 'mm:jobs:active')) === '1');
  expect((await stopped.kill('SIGINT')).exitCode).toBe(0);
  expect(await redis.command('llen', 'mm:jobs:active')).toBe('0');

  const worker = await redis.worker(['--jobs', '2']);
  await redis.kill();
  await Promise.all([coordinator.says('Lost the connection'), worker.says('Lost the connection')]);
  await startRedis(redis.port);
  expect((await coordinator.child).exitCode).toBe(0);
  expect(scores(join(cwd, 'out'))).toEqual([0, 10, 0, 10, 0, 10, 0, 10]);
  expect(coordinator.said + worker.said).not.toContain('w0rd');
});

test('--only, --no-explain and the reference reach the worker, and equal submissions run once', async (context) => {
  needs(context, ...TOOLS);
  const solution = readFileSync(join(repository, 'fixtures/quotedb/solution/quotedb.c'));
  const wrong = printing('nothing\n');
  const cwd = tree({ 'class/a/quotedb.c': wrong, 'class/b/quotedb.c': wrong, 'class/c/quotedb.c': solution });
  writeFileSync(join(cwd, 'class/d.zip'), 'not an archive');
  const redis = await startRedis();
  const worker = await redis.worker();
  const run = async (out, ...more) => {
    await mm(['grade', 'quotedb', 'class', '--only', 'quoteDB-1', '--out', out, ...more], { cwd });
    return resultsIn(join(cwd, out));
  };
  const plain = await run('queued', '--queue', redis.url, '--no-explain');
  expect(plain.a.tests.map(({ name, explanation }) => [name, explanation])).toEqual([
    ['quoteDB-1', undefined],
  ]);
  expect([plain.c.score, plain['d.zip'].status]).toEqual([plain.c.maxScore, 'unreadable']);
  expect(finished(worker)).toHaveLength(2);
  const stored = readdirSync(join(cwd, 'queued/.mm/facts')).map((name) =>
    readFileSync(join(cwd, 'queued/.mm/facts', name)),
  );
  expect(stored.join()).not.toContain('quoteDB-2');

  const explained = await run('queued', '--queue', redis.url);
  expect(explained.a.tests[0].explanation.script).toBeTypeOf('string');
  expect(explained).toEqual(await run('local'));
});

test('a submission in a language that one worker lacks goes to another', async (context) => {
  needs(context, ...TOOLS, 'python3');
  const files = lab();
  files['lab/assignment.yaml'] = 'name: lab\nlanguages: [c, python]\ntests: [{ name: one, points: 10 }]\n';
  const cwd = tree({ ...files, 'class/a/main.py': 'print("ok")\n', 'class/b/main.c': printing('ok\n') });
  const redis = await startRedis();
  const lacking = await redis.worker([], { env: { PATH: pathWith('gcc', 'as', 'ld', 'bwrap') } });
  // A worker that is busy for now: until it has had its turn, the job must not be given up.
  await redis.command('set', 'mm:worker:busy', '1');
  await redis.command('sadd', 'mm:workers', 'busy');
  const coordinator = startMm(grade('out', '--queue', redis.url), { cwd });
  await lacking.says('refused: python3 is not installed');
  await redis.worker();
  expect((await coordinator.child).exitCode).toBe(0);
  expect(scores(join(cwd, 'out'))).toEqual([10, 10]);
});
