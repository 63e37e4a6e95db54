import { endianness } from 'node:os';
import type { Files } from '../model/files.ts';

export interface Limits {
  readonly cpuSeconds: number;
  readonly wallSeconds: number;
  readonly memoryMiB: number;
  readonly outputKiB: number;
  readonly diskMiB: number;
  readonly processes: number;
}

/** One program, run in a folder that holds these files and nothing else. */
export interface Job {
  readonly argv: readonly string[];
  readonly files: Files;
  readonly limits: Limits;
  /** The file to give on stdin, which is otherwise empty. */
  readonly input?: string;
  /** The absolute paths of libraries to load first, with `:` between them. */
  readonly preload?: string;
  /** Makes stdout a terminal, so that it is not buffered. */
  readonly terminal?: boolean;
  /** Brings the folder's files back: all of them, or the reports of our own tools, whose names start with `.mm-`. */
  readonly collect?: boolean | 'reports';
  /** Runs in the folder as the last job left it, and not in one made of `files`. */
  readonly continues?: boolean;
  /** Runs first, in the same folder. If it fails, its outcome is the job's. */
  readonly setup?: Pick<Job, 'argv' | 'limits'>;
  /** The name of the test, when points rest on this job. */
  readonly gradedTest?: string;
}

const ENDINGS = [
  'exited',
  'signalled',
  'cpu',
  'wall',
  'starved',
  'memory',
  'output',
  'disk',
  'processes',
  'unstarted',
] as const;

export interface Outcome {
  readonly ending: (typeof ENDINGS)[number];
  /** The exit status, the signal, or the errno of a program that could not be started. */
  readonly code: number;
  readonly stdout: Buffer;
  readonly stderr: Buffer;
  readonly files: Files;
  /** Set when this is how the job's setup failed. */
  readonly ofSetup?: { readonly limits: Limits };
}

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
    numbers(limits.outputKiB * 1024, limits.diskMiB * 1024, limits.processes),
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

/** A reply starts with its own length. */
export function decodeOutcome(reply: Buffer): Outcome {
  let offset = 12;
  const next = () => {
    const start = offset + 4;
    offset = start + numberAt(reply, offset);
    return reply.subarray(start, offset);
  };
  const [stdout, stderr] = [next(), next()];
  const files = new Map<string, Buffer>();
  while (offset < reply.length) files.set(next().toString(), next());
  return {
    ending: ENDINGS[numberAt(reply, 4)] ?? 'unstarted',
    code: numberAt(reply, 8),
    stdout,
    stderr,
    files,
  };
}
