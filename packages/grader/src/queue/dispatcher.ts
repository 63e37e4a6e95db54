import { setTimeout as sleep } from 'node:timers/promises';
import type { Queue } from 'bullmq';
import { GraderError } from '../errors.ts';
import type { Files } from '../files.ts';
import type { Link } from './connect.ts';
import { type Answer, answersKey, filesKey, KEEP_SECONDS, type Order, packFiles, QUEUE } from './protocol.ts';
import { liveWorkers } from './roster.ts';

const COLLECT_MS = 20;
const REVIEW_MS = 1000;
/** A job vanishes when Redis loses its data, or when it has outlived two workers. */
const MAX_SENDS = 3;

export interface Parcel {
  readonly id: string;
  readonly order: Order;
  /** The assignment and the submission, by their hashes. */
  readonly contents: ReadonlyMap<string, Files>;
}

interface Awaited extends Parcel {
  sends: number;
  resolve(answer: Answer): void;
  reject(error: unknown): void;
}

/** The coordinator's end of the queue. One loop sends jobs, collects answers and watches the workers. */
export class Dispatcher {
  /** How many jobs the live workers take at a time. */
  slots = 0;
  readonly #queue: Queue<Order>;
  readonly #awaited = new Map<string, Awaited>();
  readonly #loop: Promise<void>;
  #ended?: GraderError;
  #aloneSince?: number;

  constructor(
    private readonly link: Link,
    private readonly run: string,
    private readonly patienceSeconds: number,
    private readonly warn?: (message: string) => void,
  ) {
    this.#queue = new link.bullmq.Queue<Order>(QUEUE.name, {
      prefix: QUEUE.prefix,
      connection: link.redis,
      streams: { events: { maxLen: 10 } },
      defaultJobOptions: { removeOnComplete: true, removeOnFail: true },
    });
    // What matters among these also fails a command.
    this.#queue.on('error', () => {});
    this.#loop = this.#serve().catch((error) => {
      this.#ended = error instanceof GraderError ? error : link.fault(error);
      for (const { reject } of this.#awaited.values()) reject(this.#ended);
    });
  }

  /** Each id is asked for once at a time. */
  ask(parcel: Parcel): Promise<Answer> {
    return new Promise((resolve, reject) => {
      if (this.#ended) return reject(this.#ended);
      this.#awaited.set(parcel.id, { ...parcel, sends: 0, resolve, reject });
    });
  }

  /** Removes all that this run put in Redis. What cannot be removed now expires. */
  async close(): Promise<void> {
    const { redis } = this.link;
    this.#ended ??= new GraderError('the queue is closed');
    const clear = async () => {
      await this.#loop;
      await Promise.allSettled([...this.#awaited.keys()].map((id) => this.#queue.remove(id)));
      await redis.del(filesKey(this.run), answersKey(this.run));
    };
    if (redis.status === 'ready')
      await Promise.race([clear().catch(() => {}), sleep(5000, 0, { ref: false })]);
    redis.disconnect();
  }

  async #serve(): Promise<void> {
    for (let reviewed = 0; !this.#ended; await sleep(COLLECT_MS)) {
      const review = performance.now() - reviewed > REVIEW_MS || reviewed === 0;
      await this.#sendMissing([...this.#awaited.values()].filter(({ sends }) => review || sends === 0));
      await this.#collect();
      if (!review) continue;
      await this.#countWorkers();
      reviewed = performance.now();
    }
  }

  /** A worker answers before its job is removed, so in this order no finished job looks missing. */
  async #sendMissing(due: readonly Awaited[]): Promise<void> {
    if (due.length === 0) return;
    const { redis } = this.link;
    const queued = await Promise.all(due.map(({ id }) => redis.exists(this.#queue.toKey(id))));
    const answered = new Set(await redis.hkeys(answersKey(this.run)));
    const missing = due.filter(({ id }, index) => !queued[index] && !answered.has(id));
    const reason = `the job was lost ${MAX_SENDS} times, by workers that died or by Redis`;
    for (const job of missing)
      if (++job.sends > MAX_SENDS) this.#settle(job, { facts: { status: 'grader-error', reason } });
    const jobs = missing.filter(({ sends }) => sends <= MAX_SENDS);
    const key = filesKey(this.run);
    await Promise.all(
      [...new Map(jobs.flatMap(({ contents }) => [...contents]))].map(async ([hash, files]) => {
        if (!(await redis.hexists(key, hash))) await redis.hset(key, hash, packFiles(files));
      }),
    );
    await redis.expire(key, KEEP_SECONDS);
    await this.#queue.addBulk(
      jobs.map(({ id, order }) => ({ name: 'examine', data: order, opts: { jobId: id } })),
    );
  }

  async #collect(): Promise<void> {
    const { redis } = this.link;
    const key = answersKey(this.run);
    const jobs = (await redis.hkeys(key)).flatMap((id) => this.#awaited.get(id) ?? []);
    if (jobs.length === 0) return;
    const ids = jobs.map(({ id }) => id);
    const answers = await redis.hmget(key, ...ids);
    for (const [index, job] of jobs.entries())
      if (answers[index]) this.#settle(job, JSON.parse(answers[index]));
    // By the next turn the answers are on disk, so a coordinator that is killed in between loses none.
    await sleep(0);
    await Promise.all([
      redis.hdel(key, ...ids),
      redis.hdel(filesKey(this.run), ...jobs.map(({ order }) => order.submission)),
    ]);
  }

  #settle({ id, resolve }: Awaited, answer: Answer): void {
    this.#awaited.delete(id);
    resolve(answer);
  }

  async #countWorkers(): Promise<void> {
    const { redis, label } = this.link;
    this.slots = [...(await liveWorkers(redis)).values()].reduce((total, slots) => total + slots, 0);
    if (this.slots > 0 || this.#awaited.size === 0) {
      this.#aloneSince = undefined;
      return;
    }
    const seconds = this.patienceSeconds;
    if (this.#aloneSince === undefined)
      this.warn?.(`No worker serves ${label}. Waiting ${seconds} seconds for one: see mm worker --help.`);
    this.#aloneSince ??= performance.now();
    if (performance.now() - this.#aloneSince > seconds * 1000)
      throw new GraderError(
        `no worker served ${label} for ${seconds} seconds. Start mm worker, and run the same command again`,
      );
  }
}
