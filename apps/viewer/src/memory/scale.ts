import type { Region } from '@mm/heap';

export type Blocks = Region['blocks'];

export interface Scale {
  /** The addresses between these are drawn to scale. A hole that goes beyond them is cut short. */
  readonly low: number;
  readonly high: number;
  x(address: number): number;
}

/** The room that a cut hole keeps, as a share of the width and at most in pixels. */
const STUB = { share: 0.2, pixels: 96 };
/** A hole at the edge is cut once it is this many times the rest. */
const LONG = 1.5;
/** The scale holds still for a whole script, unless the blocks would then fill less than 1 part in this many. */
const SPARSE = 8;

/** `reach` is the furthest address that the script's blocks ever get to: the lowest, for a stack. */
export function scaleFor(region: Region, blocks: Blocks, reach: number, width: number): Scale {
  const [first, last] = [blocks[0], blocks.at(-1)];
  const start = first?.address ?? 0;
  let end = last ? last.address + last.size : 0;
  const isWhole = blocks.length === region.blocks.length;
  const steady = (used: number, most: number) =>
    isWhole ? Math.max(used, Math.min(most, used * SPARSE || most)) : used;
  const worthCutting = (kept: number) => kept > 0 && end - start - kept > kept * LONG;
  let [low, high] = [start, end];
  if (region.marker?.name === 'break' && isWhole) {
    end = high = steady(end, reach);
  } else if (last?.free && region.name === 'heap') {
    const kept = steady(last.address - start, reach);
    if (worthCutting(kept)) high = start + kept;
  } else if (first?.free && region.name === 'stack') {
    const kept = steady(end - start - first.size, end - reach);
    if (worthCutting(kept)) low = end - kept;
  }
  const stub = Math.min(STUB.pixels, width * STUB.share);
  const [left, right] = [low > start ? stub : 0, high < end ? width - stub : width];
  const x = (address: number) =>
    address < low
      ? 0
      : address > high
        ? width
        : left + ((address - low) / (high - low || 1)) * (right - left);
  return { low, high, x };
}

/** At most `most` blocks, around an address. */
export function blocksAround(blocks: Blocks, address: number, most: number): Blocks {
  const middle = blocks.findLastIndex((block) => block.address <= address);
  const from = Math.max(0, Math.min(middle - (most >> 1), blocks.length - most));
  return blocks.slice(from, from + most);
}
