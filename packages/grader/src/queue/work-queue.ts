import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { availableParallelism, hostname } from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Job } from 'bullmq';
import { InputError } from '../errors.ts';
import type { WorkerOptions } from '../grade/serve-queue.ts';
import { type Machine, withMachine } from '../sandbox/machine.ts';
import { connect, type Link } from './connect.ts';
import {
  type Answer,
  answersKey,
  KEEP_SECONDS,
  type Order,
  QUEUE,
  SILENCE_MS,
  versionOf,
} from './protocol.ts';
import { liveWorkers, signIn, signOut } from './roster.ts';
import { workbench } from './workbench.ts';

const HEARTBEAT_MS = 1000;
/** After handing a job back, so that another worker gets to it first. */
const REST_MS = 200;

export async function workQueue(options: WorkerOptions): Promise<void> {
  const { jobs = availableParallelism(), warn } = options;
  if (!Number.isInteger(jobs) || jobs < 1)
    throw new InputError(`jobs must be a whole number from 1, got ${jobs}`);
  const link = await connect(options.queue, { warn });
  try {
    await withMachine(options, async (machine) => {
      await machine.ready();
      await serve(machine, link, { ...options, jobs });
    });
  } finally {
    link.redis.disconnect();
  }
}

async function serve(machine: Machine, link: Link, options: WorkerOptions & { jobs: number }): Promise<void> {
  const { redis, bullmq } = link;
  const { jobs, log, warn, signal = new AbortController().signal } = options;
  const name = `${hostname()}-${process.pid}-${randomBytes(2).toString('hex')}`;
  const version = versionOf(options.queue);
  const carryOut = workbench(machine, link, { ...options, version });

  async function answer({ id = '', data: { run } }: Job<Order>, given: Answer): Promise<void> {
    await Promise.all([
      redis.hset(answersKey(run), id, JSON.stringify(given)),
      redis.expire(answersKey(run), KEEP_SECONDS),
    ]);
  }

  async function handBack(job: Job<Order>): Promise<never> {
    await job.moveToWait(job.token);
    await sleep(REST_MS);
    throw new bullmq.WaitingError();
  }

  async function take(job: Job<Order>): Promise<void> {
    if (!job.data.refusals[name]) {
      const label = job.id?.slice(0, 12);
      const result = await carryOut(job.data);
      // What stopped this worker may have stopped the student's program too.
      if (signal.aborted) return handBack(job);
      if (!result) return;
      if (result.facts.status !== 'grader-error') {
        await answer(job, result);
        return log?.(`${label}: ${result.facts.status}`);
      }
      log?.(`${label}: refused: ${result.facts.reason}`);
      await job.updateData({ ...job.data, refusals: { ...job.data.refusals, [name]: result.facts.reason } });
    }
    const { refusals } = job.data;
    if ([...(await liveWorkers(redis)).keys()].some((other) => !refusals[other])) return handBack(job);
    const byReason = new Map(Object.entries(refusals).map(([worker, reason]) => [reason, worker]));
    const reason = [...byReason].map(([reason, worker]) => `${reason} (worker ${worker})`).join('; ');
    await answer(job, { facts: { status: 'grader-error', reason } });
  }

  // A lost connection has been reported already, and a lost lock only means that another worker has the job.
  const report = (error: unknown) => {
    const cause = link.causeOf(error);
    if (redis.status === 'ready' && !/\block\b|ECONN|is closed/.test(cause))
      warn?.(`The queue reports: ${cause}`);
  };
  const worker = new bullmq.Worker<Order>(QUEUE.name, take, {
    prefix: QUEUE.prefix,
    connection: redis,
    concurrency: jobs,
    lockDuration: SILENCE_MS,
    lockRenewTime: 2 * HEARTBEAT_MS,
    stalledInterval: HEARTBEAT_MS,
    runRetryDelay: HEARTBEAT_MS,
    autorun: false,
  });
  worker.on('error', report).on('failed', (_, error) => report(error));
  try {
    // BullMQ recovers from a broken connection only once it has started.
    await worker.waitUntilReady();
    await signIn(redis, name, jobs);
  } catch (error) {
    await worker.close(true);
    throw link.fault(error);
  }
  const heartbeat = setInterval(
    () => redis.status === 'ready' && signIn(redis, name, jobs).catch(report),
    HEARTBEAT_MS,
  );
  worker.run().catch(report);
  log?.(`Worker ${name}, version ${version}, serves ${link.label}, ${jobs} at a time.`);
  if (!signal.aborted) await once(signal, 'abort');
  clearInterval(heartbeat);
  // Without Redis, jobs cannot be handed back. Their locks run out, and other workers take them.
  const connected = redis.status === 'ready';
  await worker.close(!connected);
  if (connected) await signOut(redis, name).catch(report);
}
