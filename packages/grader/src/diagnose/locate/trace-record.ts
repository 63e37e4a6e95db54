// The file that trace.c writes to. Its Record has this layout, in 32-bit words.
export const RECORD_FILE = '.mm-trace';
export const ENDLESS_LOOP = 100;
export const MAX_FRAMES = 64;
const RANGES = 32;
const SLOTS = 4096;
const RESULTS = 4 + 2 * RANGES;
const LOOP = RESULTS + 8;
const FRAMES = LOOP + MAX_FRAMES;
const FEATURES = FRAMES + MAX_FRAMES;
const WORDS = FEATURES + 2 * SLOTS;

const ADDRESS_KINDS = ['other', 'near-null', 'end-of-stack', 'instruction'] as const;
/** A feature is a place in the code times this, plus a detail. */
const PLACE = 2 ** 26;
/** A detail up to this is how a comparison came out. A larger one is the block that ran before. */
const LAST_COMPARISON = 3;

export interface RecordSettings {
  /** The address of `_start`. */
  readonly anchor: number;
  /** The starts and ends of the student's code. */
  readonly own: readonly (readonly [number, number])[];
  readonly stepLimit: number;
  readonly cpuMs: number;
  /** 0 for no limit. */
  readonly wallMs: number;
}

export function emptyRecord({ anchor, own, stepLimit, cpuMs, wallMs }: RecordSettings): Buffer {
  const words = new Uint32Array(WORDS);
  words.set([anchor, stepLimit, cpuMs, wallMs, ...own.slice(0, RANGES - 1).flat()]);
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
  const features = new Set<number>();
  for (let at = FEATURES; at < WORDS; at += 2) {
    const [place = 0, detail = 0] = [words[at], words[at + 1]];
    if (place === 0) continue;
    features.add(place * PLACE + (detail % PLACE));
    if (detail > LAST_COMPARISON) features.add(place * PLACE);
  }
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
    features,
  };
}

export type TraceRecord = ReturnType<typeof readRecord>;

/** Where a feature is in the code. */
export const placeOf = (feature: number): number => Math.floor(feature / PLACE);

/** The others are a way into a block, or a way that a comparison came out. */
export const isBlock = (feature: number): boolean => feature % PLACE === 0;
