import type { Fit } from '../free-index/fit.ts';
import { type FreeIndex, NONE } from '../free-index/free-index.ts';
import type { HeapErrorKind } from './errors.ts';

/** A stretch of memory. For a block, it includes the header. */
export interface Span {
  readonly address: number;
  readonly size: number;
}

export const endOf = ({ address, size }: Span): number => address + size;

/** A block's address, as its owner holds it, before and after compaction. */
export interface Move {
  readonly before: number;
  readonly after: number;
}

export type HeapEvent =
  | {
      readonly type: 'choose';
      readonly fit: Fit;
      /** The request with its header and rounding. */
      readonly need: number;
      readonly hole: Span;
      /** The first 16 holes of the free list that were big enough. */
      readonly among: readonly Span[];
      /** The length of the free list. */
      readonly holes: number;
      /** Whether another hole was just as good. */
      readonly tied: boolean;
    }
  | { readonly type: 'no-fit'; readonly need: number; readonly largest: number; readonly free: number }
  | { readonly type: 'split'; readonly block: Span; readonly rest: Span }
  | { readonly type: 'allocate' | 'free' | 'push' | 'pop'; readonly block: Span }
  | { readonly type: 'merge'; readonly parts: readonly Span[]; readonly hole: Span }
  | ({ readonly type: 'move' } & Move)
  | { readonly type: 'break'; readonly before: number; readonly after: number }
  | { readonly type: 'fault'; readonly kind: HeapErrorKind; readonly message: string };

export const LISTED_HOLES = 16;

/** What a search of the free list came to. `spanAt` gives the hole at a position. */
export function searchEvent(
  index: FreeIndex,
  need: number,
  fit: Fit,
  found: number,
  spanAt: (position: number) => Span,
): HeapEvent {
  if (found === NONE) return { type: 'no-fit', need, largest: index.largest, free: index.total };
  const among = index.positions(need, LISTED_HOLES).map(spanAt);
  const tied = index.find(need, fit, 'first') !== index.find(need, fit, 'last');
  return { type: 'choose', fit, need, hole: spanAt(found), among, holes: index.count, tied };
}

export function splitEvent(hole: Span, address: number, size: number): HeapEvent {
  const rest = { address: address === hole.address ? address + size : hole.address, size: hole.size - size };
  return { type: 'split', block: { address, size }, rest };
}

/** The joining of neighbours, given in address order. Parts of no size are left out. */
export function mergeEvent(address: number, sizes: readonly number[]): HeapEvent {
  const parts: Span[] = [];
  let end = address;
  for (const size of sizes) {
    if (size > 0) parts.push({ address: end, size });
    end += size;
  }
  return { type: 'merge', parts, hole: { address, size: end - address } };
}
