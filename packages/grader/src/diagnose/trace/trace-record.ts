// The file that trace.c writes to. Its Record has this layout, in 32-bit words.
export const RECORD_FILE = '.mm-trace';
export const ENDLESS_LOOP = 100;
export const MAX_FRAMES = 64;
const RANGES = 32;
const SLOTS = 4096;
const RESULTS = 5 + 2 * RANGES;
const LOOP = RESULTS + 8;
const FRAMES = LOOP + MAX_FRAMES;
const BLOCKS = FRAMES + MAX_FRAMES;
const WORDS = BLOCKS + SLOTS;

const ADDRESS_KINDS = ['other', 'near-null', 'end-of-stack', 'instruction', 'failed-allocation'] as const;

export interface RecordSettings {
  /** The address of `_start`. */
  readonly anchor: number;
  /** The starts and ends of the student's code. */
  readonly own: readonly (readonly [number, number])[];
  readonly stepLimit: number;
  readonly cpuMs: number;
  /** 0 for no limit. */
  readonly wallMs: number;
  /** Stops the program at the call that writes this byte of stdout, counted from 0. */
  readonly stopAtByte?: number;
}

export function emptyRecord({
  anchor,
  own,
  stepLimit,
  cpuMs,
  wallMs,
  stopAtByte = -1,
}: RecordSettings): Buffer {
  const words = new Uint32Array(WORDS);
  words.set([anchor, stepLimit, cpuMs, wallMs, stopAtByte + 1, ...own.slice(0, RANGES - 1).flat()]);
  return Buffer.from(words.buffer);
}

/** The program could have written anything here, so a caller trusts none of it. */
export function readRecord(bytes: Buffer = Buffer.alloc(0)) {
  const words = new Uint32Array(WORDS);
  bytes.copy(new Uint8Array(words.buffer));
  const [
    steps = 0,
    otherSteps = 0,
    forks = 0,
    stop = 0,
    addressKind = 0,
    lastBlock = 0,
    loopCount = 0,
    frameCount = 0,
  ] = words.subarray(RESULTS);
  const blocks = [...words.subarray(BLOCKS).filter(Boolean)];
  const list = (start: number, count: number) => [
    ...words.subarray(start, start + Math.min(count, MAX_FRAMES)),
  ];
  const [loop, frames] = [list(LOOP, loopCount), list(FRAMES, frameCount)];
  return {
    steps,
    otherSteps,
    forks,
    stop,
    address: ADDRESS_KINDS[addressKind],
    lastBlock,
    loop,
    frames,
    blocks,
  };
}

export type TraceRecord = ReturnType<typeof readRecord>;
