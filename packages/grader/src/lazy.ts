/** Computes on the first call, and gives the same answer from then on. */
export function once<T>(compute: () => T): () => T {
  const get = cached<undefined, T>(compute);
  return () => get(undefined);
}

/** Computes once for each argument. */
export function cached<K, T>(compute: (key: K) => T): (key: K) => T {
  const known = new Map<K, T>();
  return (key) => {
    if (!known.has(key)) known.set(key, compute(key));
    return known.get(key) as T;
  };
}
