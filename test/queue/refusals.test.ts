import { appendFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { loadAssignment } from '../../packages/grader/src/index.ts';
import { withQueueExaminer } from '../../packages/grader/src/workflows/queue/queue-examiner.ts';
import { lab, printing, resultsIn } from '../support/lab.ts';
import { mm } from '../support/mm.ts';
import { needs } from '../support/tools.ts';
import { tree } from '../support/tree.ts';
import { copyOfMm, freePort, PASSWORD, pathWith, startMm, startRedis, TOOLS } from './cluster.ts';

const classOf = (more) => tree({ ...lab(undefined, more), 'class/a/main.c': printing('ok\n') });
const grade = (url) => ['grade', 'lab', 'class', '--out', 'out', '--queue', url];

test('a job that every worker refuses is a grader error with each reason, and one able worker fixes that', async (context) => {
  needs(context, ...TOOLS, 'valgrind');
  const cwd = classOf('memoryChecks: { tests: [one], leaks: 5, errors: 5 }');
  const redis = await startRedis();
  const other = copyOfMm({ withQueue: true });
  appendFileSync(join(other, 'dist/command-line.js'), '// Another commit.\n');
  const refusing = await Promise.all([
    redis.worker([], { script: join(other, 'bin/mm.js') }),
    redis.worker(['--no-sandbox']),
    redis.worker([], { env: { PATH: pathWith('gcc', 'as', 'ld', 'bwrap') } }),
  ]);
  const reasons = [/is version \S+, and the coordinator is/, /has no sandbox/, /valgrind is not installed/];

  expect((await mm(grade(redis.url), { cwd })).exitCode).toBe(3);
  const { a } = resultsIn(join(cwd, 'out'));
  expect(a).toMatchObject({ status: 'grader-error', score: null });
  for (const [index, reason] of reasons.entries()) {
    expect(a.reason).toMatch(reason);
    await refusing[index].says(reason);
  }

  await redis.worker();
  expect((await mm(grade(redis.url), { cwd })).exitCode).toBe(0);
  expect(resultsIn(join(cwd, 'out')).a.score).toBe(20);
});

test('a worker without a sandbox does not start, and the password may come from the environment', async (context) => {
  needs(context, ...TOOLS);
  const { port } = await startRedis();
  const env = { PATH: pathWith('gcc'), MM_QUEUE_PASSWORD: PASSWORD };
  const { exitCode, stderr } = await mm(['worker', '--queue', `redis://127.0.0.1:${port}`], { env });
  expect([exitCode, stderr]).toEqual([3, expect.stringContaining('bubblewrap is not installed')]);
});

test('a run that no worker joins ends, and takes its files out of Redis', async (context) => {
  needs(context, ...TOOLS);
  const cwd = classOf();
  const { url, command } = await startRedis();
  const files = new Map([['main.c', Buffer.from(printing('ok\n'))]]);
  const assignment = await loadAssignment(join(cwd, 'lab'));
  const run = withQueueExaminer(
    assignment,
    { queue: { url }, out: cwd },
    ({ examine }) => examine(files),
    0.9,
  );
  await expect(run).rejects.toThrow(/^no worker served redis:\/\/127.0.0.1:\d+ for/);
  expect(await command('keys', '*')).not.toMatch(/job-|mm:run/);
});

test('each way of not reaching Redis is one line, without the password', async (context) => {
  needs(context, ...TOOLS);
  const cwd = classOf();
  const redis = await startRedis();
  // One reply for each command, however many came in one packet.
  const replies = (data) => '-ERR no hunter2 here\r\n'.repeat(`${data}`.split(/^\*\d/m).length - 1);
  const quoting = createServer((socket) =>
    socket.on('error', () => {}).on('data', (data) => socket.write(replies(data))),
  );
  await new Promise((resolve) => quoting.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => void quoting.close());
  const at = (port) => `redis://:hunter2@127.0.0.1:${port}`;
  const closed = at(await freePort());
  const cases = [
    [grade(closed), 3, /cannot use Redis at redis:\/\/127.0.0.1:\d+: connect ECONNREFUSED/],
    [['worker', '--queue', at(redis.port)], 3, /WRONGPASS/],
    [['worker', '--queue', `redis://127.0.0.1:${redis.port}`], 3, /NOAUTH/],
    [['worker', '--queue', at(quoting.address().port)], 3, /no \*\*\* here/],
    [grade('redis://127.0.0.1:1/hunter2@127.0.0.1'), 2, /URL must look like redis:/],
    [[...grade(closed), `--qeue=${closed}`], 2, /unknown option/],
    [['grade', 'lab', closed, '--out', 'out'], 2, /redis:\/+\*\*\*@/],
  ];
  for (const [args, status, message] of cases) {
    const { exitCode, all } = await mm(args, { cwd, all: true });
    expect([exitCode, all]).toEqual([status, expect.stringMatching(message)]);
    expect(all.trim()).not.toMatch(/hunter2|\n/);
  }
});

test('without BullMQ, mm says how to add it', async () => {
  const script = join(copyOfMm({ withQueue: false }), 'bin/mm.js');
  const { exitCode, stderr } = await startMm(['worker', '--queue', `redis://127.0.0.1:${await freePort()}`], {
    script,
    // pnpm points this at its store, which has BullMQ.
    env: { NODE_PATH: '' },
  }).child;
  expect([exitCode, stderr]).toEqual([3, expect.stringMatching(/^mm: .*npm install bullmq@6 ioredis@6.*$/)]);
});

test('with 256 MiB in flight, no further submission is read', async () => {
  const cwd = classOf();
  const queue = { url: `redis://127.0.0.1:${await freePort()}` };
  await withQueueExaminer(
    await loadAssignment(join(cwd, 'lab')),
    { queue, out: cwd },
    async ({ examine, capacity }) => {
      const sending = examine(new Map([['big', Buffer.alloc(2 ** 28 + 1)]]));
      expect(capacity()).toBe(1);
      await expect(sending).rejects.toThrow('ECONNREFUSED');
      expect(capacity()).toBe(2);
    },
  );
});
