import type { LoadOptions } from '@mm/grader';

/** For an engine that has no settings, so that none is ignored in silence. */
const fixed =
  <Engine>(load: () => Engine) =>
  (settings = {}): Engine => {
    const [setting] = Object.keys(settings);
    if (setting !== undefined) throw Object.assign(new Error('this reference has no settings'), { setting });
    return load();
  };

/** The engines that an assignment's `reference` may name. */
export const references: NonNullable<LoadOptions['references']> = {
  kallocator: fixed(async () => (await import('@mm/heap/reference')).kallocatorReference),
  'sbrk-malloc': fixed(async () => (await import('@mm/heap/reference')).sbrkMallocReference),
  quotedb: fixed(async () => (await import('@mm/quotedb/reference')).quotedbReference),
  'stack-heap': fixed(async () => (await import('@mm/heap/reference')).stackHeapReference),
  'malloc-lab': async (settings = {}) =>
    (await import('@mm/heap/reference')).mallocLabReferenceWith(settings),
  'checked-malloc': async (settings = {}) =>
    (await import('@mm/heap/reference')).checkedMallocReferenceWith(settings),
};
