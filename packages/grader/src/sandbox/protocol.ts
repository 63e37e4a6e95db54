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

/** Numbers are 32 bits in the machine's order; bytes come after their count. */
export function encodeJob({
  argv,
  files,
  limits,
  input = '',
  preload = '',
  terminal,
  collect,
  continues,
}: Job): Buffer[] {
  const numbers = (...values: number[]) => {
    const bytes = Buffer.allocUnsafe(4 * values.length);
    for (const [index, value] of values.entries()) bytes[WRITE](Math.ceil(value) >>> 0, 4 * index);
    return bytes;
  };
  const counted = (bytes: Buffer) => [numbers(bytes.length), bytes];
  const text = (value: string) => counted(Buffer.from(value));
  const head = Buffer.concat([
    numbers(argv.length, limits.cpuSeconds * 1000, limits.wallSeconds * 1000, limits.memoryMiB * 1024),
    numbers(limits.outputKiB * 1024, limits.diskMiB * 1024, limits.processes, limits.stackMiB ?? 0),
    numbers(terminal ? 1 : 0, collect === 'reports' ? 2 : Number(collect ?? 0), continues ? 1 : 0),
    ...argv.flatMap(text),
    ...text(input),
    ...text(preload),
  ]);
  return continues
    ? [head]
    : [
        head,
        numbers(files.size),
        ...[...files].flatMap(([path, bytes]) => [
          Buffer.concat([...text(path), numbers(bytes.length)]),
          bytes,
        ]),
      ];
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

/** A reply is its own length, a code, a status, signal or errno, the flag above, stdout, stderr, and then any files. */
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
  let offset = 16;
  const next = () => {
    const start = offset + 4;
    offset = start + numberAt(bytes, offset);
    return bytes.subarray(start, offset);
  };
  const [stdout, stderr] = [next(), next()];
  const files = new Map<string, Buffer>();
  while (offset < bytes.length) files.set(next().toString(), next());
  return { kind: 'ran', outcome: { stage: 'program', ending, stdout, stderr, files } };
}

export const signalName = (number: number): string =>
  Object.entries(constants.signals).find(([, each]) => each === number)?.[0] ?? `signal ${number}`;
