import type { Span } from '../core/events.ts';

/** The choices that quoteDB's handout makes, apart so that a known mistake can replace one. */
export interface QuoteHeapRules {
  /** Which of the free blocks, given in list order, serves a request. */
  choose<Hole extends Span>(holes: readonly Hole[], size: number): Hole | undefined;
  /** Whether a block that is being linked goes before one that is in the list. */
  precedes(linked: Span, listed: Span): boolean;
  /** Of the free neighbours, those that a released block joins. The first one's record survives. */
  joins<Hole>(left: Hole | undefined, right: Hole | undefined): (Hole | undefined)[];
  readonly resortsAfterSplit: boolean;
}

export const QUOTE_HEAP_RULES: QuoteHeapRules = {
  choose: (holes, size) => holes.find((hole) => hole.size >= size),
  precedes: (linked, listed) => (linked.size - listed.size || linked.address - listed.address) < 0,
  joins: (left, right) => [left, right],
  resortsAfterSplit: true,
};
