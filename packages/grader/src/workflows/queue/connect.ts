import { setTimeout as sleep } from 'node:timers/promises';
import type { Redis } from 'ioredis';
import { GraderError, messageOf } from '../../model/errors.ts';
import { parseAddress, type QueueOptions } from './address.ts';

const CONNECT_SECONDS = 10;

export interface Connection {
  readonly redis: Redis;
  readonly bullmq: typeof import('bullmq');
  readonly label: string;
  /** Every error from Redis goes through one of these, since a server may quote the password back. */
  causeOf(error: unknown): string;
  fault(error: unknown): GraderError;
}

interface ConnectOptions {
  readonly warn?: (message: string) => void;
  /** How long a command waits for a server that has gone away. By default, until it is back. */
  readonly commandTimeout?: number;
}

/** Fails at once if Redis is not there. A connection that breaks later is reported, and made again. */
export async function connect(
  queue: QueueOptions,
  { warn, commandTimeout }: ConnectOptions,
): Promise<Connection> {
  const { label, client } = parseAddress(queue);
  const [bullmq, { Redis }] = await libraries();
  const causeOf = (error: unknown) => {
    const text = messageOf(error) || (error as NodeJS.ErrnoException).code || 'no reason given';
    return (client.password ? text.replaceAll(client.password, '***') : text).replace(/,? with args .*/s, '');
  };
  const fault = (error: unknown) => new GraderError(`cannot use Redis at ${label}: ${causeOf(error)}`);
  const redis = new Redis({
    ...client,
    lazyConnect: true,
    maxRetriesPerRequest: null,
    commandTimeout,
    retryStrategy: () => 500,
  });
  try {
    await new Promise((resolve, reject) => {
      redis.on('error', reject);
      sleep(CONNECT_SECONDS * 1000, `no answer in ${CONNECT_SECONDS} seconds`, { ref: false }).then(reject);
      redis
        .connect()
        .then(() => redis.ping())
        .then(resolve, reject);
    });
  } catch (error) {
    redis.disconnect();
    throw fault(error);
  }
  let lost = false;
  redis.on('reconnecting', () => {
    if (!lost) warn?.(`Lost the connection to Redis at ${label}; trying again.`);
    lost = true;
  });
  redis.on('ready', () => {
    if (lost) warn?.(`Redis at ${label} is back.`);
    lost = false;
  });
  return { redis, bullmq, label, causeOf, fault };
}

async function libraries() {
  try {
    return await Promise.all([import('bullmq'), import('ioredis')]);
  } catch (error) {
    // The command is bundled as CommonJS, whose code for this has no ERR_ in front.
    if (!(error as NodeJS.ErrnoException).code?.endsWith('MODULE_NOT_FOUND')) throw error;
    throw new GraderError(
      'the queue needs two more packages: run "npm install bullmq@6 ioredis@6" where mm is installed, with -g if it is global',
    );
  }
}
