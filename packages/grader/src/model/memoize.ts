/** Computes on the first call, and gives the same answer from then on. */
export function once<T>(compute: () => T): () => T {
  const get = memoize<undefined, T>(compute);
  return () => get(undefined);
}

/** Computes once for each argument. */
export function memoize<K, T>(compute: (key: K) => T): (key: K) => T {
  const results = new Map<K, T>();
  return (key) => {
    if (!results.has(key)) results.set(key, compute(key));
    return results.get(key) as T;
  };
}

/** Remembers the answer for the latest argument alone. */
export function memoizeLast<K, T>(compute: (key: K) => T): (key: K) => T {
  let last: { key: K; result: T } | undefined;
  return (key) => {
    if (!last || last.key !== key) last = { key, result: compute(key) };
    return last.result;
  };
}
