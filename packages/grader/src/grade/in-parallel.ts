/** How often a limit that changes is asked for again. */
const ASK_EVERY_MS = 10;

/** Like `map`, with at most `jobs` at a time. After a failure nothing new starts, and the rest is waited for. */
export async function inParallel<T, R>(
  items: readonly T[],
  jobs: number | (() => number),
  work: (item: T) => Promise<R>,
): Promise<R[]> {
  const results: R[] = [];
  const failures: unknown[] = [];
  const running = new Set<Promise<unknown>>();
  const limit = typeof jobs === 'number' ? () => jobs : jobs;
  let wake = () => {};
  const timer = typeof jobs === 'number' ? undefined : setInterval(() => wake(), ASK_EVERY_MS);
  for (const [index, item] of items.entries()) {
    while (running.size >= limit()) await new Promise<void>((resolve) => (wake = resolve));
    if (failures.length > 0) break;
    const job = work(item)
      .then(
        (result) => (results[index] = result),
        (error) => failures.push(error),
      )
      .finally(() => {
        running.delete(job);
        wake();
      });
    running.add(job);
  }
  clearInterval(timer);
  await Promise.all(running);
  if (failures.length > 0) throw failures[0];
  return results;
}
