import type { LoadOptions } from '@mm/grader';

/** The engines that an assignment's `reference` may name. */
export const references: NonNullable<LoadOptions['references']> = {
  quotedb: async () => (await import('@mm/quotedb/reference')).quotedbReference,
};
