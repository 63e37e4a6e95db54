import { constants } from 'node:os';
import { crashElsewhere, faultOf } from '../../execute/faults/kinds.ts';
import type { FaultReport } from '../../execute/faults/own-code.ts';
import { linesAt } from './symbols.ts';
import { ENDLESS_LOOP, MAX_FRAMES, type TraceRecord } from './trace-record.ts';
import type { Tracer } from './tracer.ts';

/** A crash or a hang. */
export interface CrashOrHang {
  /** The same for two runs that stop in the same way at the same place. */
  readonly signature: string;
  readonly isHang: boolean;
  /** Set for a loop that its steps show to go round and round, and not merely to be slow. */
  readonly isEndless?: boolean;
  /** Set for a crash that might come elsewhere, or not at all, with things at other addresses. */
  readonly isLayoutDependent?: boolean;
  /** Set when none of the student's functions was running: a driver or a library crashed on what they left. */
  readonly isElsewhere?: boolean;
  /** Set when it passed a limit other than time, and so might have finished. */
  readonly reason?: string;
  /** Works out the lines, which takes a run of a tool. */
  report(): Promise<FaultReport | undefined>;
}

const { SIGABRT, SIGALRM, SIGFPE, SIGILL, SIGPROF, SIGTRAP } = constants.signals;

const KINDS: Readonly<Record<number, Parameters<typeof faultOf>[0]>> = {
  [ENDLESS_LOOP]: 'endless-loop',
  [SIGPROF]: 'still-running',
  [SIGALRM]: 'waiting',
  [SIGABRT]: 'abort',
  [SIGFPE]: 'division-by-zero',
  [SIGILL]: 'illegal-instruction',
  [SIGTRAP]: 'illegal-instruction',
};

/** What the C and C++ libraries say before they abort. */
const ABORTS = [
  [/Assertion [`'](.{1,120})' failed/, 'The assertion $1 fails.'],
  [
    /terminate called after throwing an instance of '(.{1,80})'/,
    'The program throws $1, and nothing catches it.',
  ],
  [/stack smashing detected/, 'A local array of this function has overflowed.'],
  [
    /^(free|malloc|realloc|munmap_chunk)\(\)|^(double free|corrupted)/m,
    'The C library finds its heap damaged here.',
  ],
] as const;

/** Where a traced run stopped, if it did. */
export function crashOrHangIn(record: TraceRecord, stderr: Buffer, tracer: Tracer): CrashOrHang | undefined {
  if (record.stop === 0) return undefined;
  const kind = kindOf(record);
  const isHang = [ENDLESS_LOOP, SIGPROF, SIGALRM].includes(record.stop) && kind !== 'endless-recursion';
  // After a bad jump the stack cannot be unwound. The innermost call of a recursion is cut off at any line.
  const frames =
    kind === 'bad-jump' ? [record.lastBlock] : record.frames.slice(kind === 'endless-recursion' ? 1 : 0);
  const functionOf = (address = 0) => tracer.functionAt(address)?.start ?? 0;
  const where = () => {
    if (kind === 'endless-recursion') return Math.min(...frames.map(functionOf));
    // A timer goes off at any line, so only the outermost call is the same each time.
    return isHang ? functionOf(frames.at(kind === 'endless-loop' ? 0 : -1)) : frames[0];
  };
  const isElsewhere = frames.length === 0 && (kind === 'null-pointer' || kind === 'bad-pointer');
  return {
    signature: isElsewhere ? 'elsewhere' : `${kind} ${where()}`,
    isHang,
    isEndless: kind === 'endless-loop',
    isLayoutDependent: isElsewhere || kind === 'bad-pointer',
    isElsewhere,
    async report() {
      if (isElsewhere) return { ...crashElsewhere, stack: [] };
      const loop = kind === 'endless-loop' ? record.loop : [];
      const lines = await linesAt(tracer.program, [...loop, ...frames]);
      const stack = lines.slice(loop.length).flat();
      const inLoop = lines
        .slice(0, loop.length)
        .flat()
        .filter(({ path }) => path === stack[0]?.path);
      const head = tracer.program.ownCode.loopAround(inLoop);
      if (head) stack[0] = head;
      const told = isCalledAgain(loop, record, tracer) ? 'still-running' : kind;
      return { ...faultOf(told), ...(kind === 'abort' && whyAborted(stderr)), stack };
    },
  };
}

/** Whether the loop takes in a function's first block and its last. That is a slow function, which a driver keeps calling. */
function isCalledAgain(loop: readonly number[], { blocks }: TraceRecord, tracer: Tracer): boolean {
  return loop.some((exit) => {
    if (!tracer.isExit(exit)) return false;
    const start = tracer.functionAt(exit)?.start ?? 0;
    const entry = Math.min(...blocks.filter((place) => place >= start));
    return entry !== exit && loop.includes(entry);
  });
}

function whyAborted(stderr: Buffer): { text: string } | undefined {
  const said = stderr.subarray(-2000).toString();
  for (const [pattern, sentence] of ABORTS) {
    const found = pattern.exec(said);
    if (found) return { text: found[0].replace(pattern, sentence) };
  }
  return undefined;
}

function kindOf({ stop, address, frames, loop }: TraceRecord): Parameters<typeof faultOf>[0] {
  const isDeep = frames.length === MAX_FRAMES;
  if (stop === ENDLESS_LOOP && loop.length === 0) return isDeep ? 'endless-recursion' : 'still-running';
  const known = KINDS[stop];
  if (known) return known;
  if (address === 'end-of-stack') return isDeep ? 'endless-recursion' : 'stack-overflow';
  if (address === 'failed-allocation') return 'failed-allocation';
  if (address === 'instruction') return 'bad-jump';
  return address === 'near-null' ? 'null-pointer' : 'bad-pointer';
}
