// The wire format between Node and the runner. runner/wire.c is the other end.
import { constants, endianness } from 'node:os';
import type { Ending, LimitName } from '../model/ending.ts';
import type { Job, Limits, Outcome } from './job.ts';

/** The runner's answer. It may have nothing to say about the program, when the machine failed to run it. */
export type Reply =
  | { readonly kind: 'ran'; readonly outcome: Outcome }
  /** The program was ready to run, and other work kept it from getting its CPU time. */
  | { readonly kind: 'starved' }
  | { readonly kind: 'not-started'; readonly errno: number };

const WRITE = endianness() === 'LE' ? 'writeUInt32LE' : 'writeUInt32BE';

/** In place of a count: several jobs follow at once, or a file has the same bytes as an earlier one of the batch. */
const [BATCH, REPEAT] = [0xffffffff, 0xffffffff];
/** The runner holds a batch in its memory, and a program starts out with the runner's peak. */
const MAX_BATCH_BYTES = 512 << 10;

/** Numbers are 32 bits in the machine's order; bytes come after their count. A field that is a Buffer is sent as it is. */
type Field = number | string | Buffer;

const sizeOf = (field: Field) =>
  typeof field === 'number' ? 4 : typeof field === 'string' ? 4 + Buffer.byteLength(field) : field.length;

function encode(fields: readonly Field[]): Buffer {
  const bytes = Buffer.allocUnsafe(fields.reduce<number>((total, field) => total + sizeOf(field), 0));
  let at = 0;
  for (const field of fields) {
    if (typeof field === 'number') at = bytes[WRITE](Math.ceil(field) >>> 0, at);
    else if (typeof field !== 'string') at += field.copy(bytes, at);
    else {
      const length = bytes.write(field, at + 4);
      at = bytes[WRITE](length, at) + length;
    }
  }
  return bytes;
}

const headOf = ({ argv, limits, input = '', preload = '', terminal, collect, continues }: Job): Field[] => [
  argv.length,
  limits.cpuSeconds * 1000,
  limits.wallSeconds * 1000,
  limits.memoryMiB * 1024,
  limits.outputKiB * 1024,
  limits.diskMiB * 1024,
  limits.processes,
  limits.stackMiB ?? 0,
  terminal ? 1 : 0,
  collect === 'reports' ? 2 : Number(collect ?? 0),
  continues ? 1 : 0,
  ...argv,
  input,
  preload,
];

/** Files may be large, so they are not copied. */
export function encodeJob(job: Job): Buffer[] {
  if (job.continues) return [encode(headOf(job))];
  const files = [...job.files].flatMap(([path, bytes]) => [encode([path, bytes.length]), bytes]);
  return [encode([...headOf(job), job.files.size]), ...files];
}

/** As many of these jobs as fit in one batch, with each file sent once. If the first does not fit, it is sent alone. */
export function encodeBatch(jobs: readonly [Job, ...Job[]]): Buffer[] {
  const fields: Field[] = [];
  const offsets = new Map<Buffer, number>();
  let [size, fitting] = [0, 0];
  const add = (field: Field) => {
    size += sizeOf(field);
    fields.push(field);
  };
  for (const job of jobs) {
    headOf(job).forEach(add);
    add(job.files.size);
    for (const [path, bytes] of job.files) {
      const offset = offsets.get(bytes);
      (offset === undefined ? [path, bytes.length] : [path, REPEAT, offset, bytes.length]).forEach(add);
      if (offset !== undefined) continue;
      offsets.set(bytes, size);
      add(bytes);
    }
    if (size > MAX_BATCH_BYTES) break;
    fitting = fields.length;
  }
  if (fitting === 0) return encodeJob(jobs[0]);
  const batch = encode(fields.slice(0, fitting));
  return [encode([BATCH, batch.length]), batch];
}

/** An answer is its own length, and then the reply to each job that was run. */
export function repliesIn(answer: Buffer): Buffer[] {
  const replies: Buffer[] = [];
  for (let at = 4; at < answer.length; at += numberAt(answer, at))
    replies.push(answer.subarray(at, at + numberAt(answer, at)));
  return replies;
}

/** Ends one runner. See `RunnerProcess.renew`. */
export const NO_JOB = Buffer.alloc(4);

export const numberAt = (bytes: Buffer, offset: number): number =>
  endianness() === 'LE' ? bytes.readUInt32LE(offset) : bytes.readUInt32BE(offset);

/** In the order of the enumeration in runner/wire.c. */
const CODES = [
  'exit',
  'signal',
  'cpu',
  'wall',
  'starved',
  'memory',
  'output',
  'disk',
  'processes',
  'not-started',
] as const;

const LIMIT_KEYS: Record<LimitName, Exclude<keyof Limits, 'stackMiB'>> = {
  cpu: 'cpuSeconds',
  wall: 'wallSeconds',
  memory: 'memoryMiB',
  output: 'outputKiB',
  disk: 'diskMiB',
  processes: 'processes',
};

/** Whether the job left something that only a new sandbox is rid of. See runner/kernel-state.c. */
export const hasKernelState = (reply: Buffer): boolean => numberAt(reply, 12) !== 0;

/** A reply is its own length, a code, a status, signal or errno, the flag above, CPU microseconds, stdout, stderr, and then any files. */
export function decodeReply(bytes: Buffer, limits: Limits): Reply {
  const [code = 'not-started', number] = [CODES[numberAt(bytes, 4)], numberAt(bytes, 8)];
  if (code === 'starved') return { kind: 'starved' };
  if (code === 'not-started') return { kind: 'not-started', errno: number };
  const ending: Ending =
    code === 'exit'
      ? { kind: 'exit', status: number }
      : code === 'signal'
        ? { kind: 'signal', signal: signalName(number) }
        : { kind: 'limit', limit: code, value: limits[LIMIT_KEYS[code]] };
  let offset = 20;
  const next = () => {
    const start = offset + 4;
    offset = start + numberAt(bytes, offset);
    return bytes.subarray(start, offset);
  };
  const [stdout, stderr] = [next(), next()];
  const files = new Map<string, Buffer>();
  while (offset < bytes.length) files.set(next().toString(), next());
  return {
    kind: 'ran',
    outcome: { stage: 'program', ending, cpuMs: numberAt(bytes, 16) / 1000, stdout, stderr, files },
  };
}

export const signalName = (number: number): string =>
  Object.entries(constants.signals).find(([, each]) => each === number)?.[0] ?? `signal ${number}`;
