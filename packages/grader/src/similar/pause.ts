import { setImmediate } from 'node:timers/promises';

/** The server of mm review compares code on the thread that saves marks, so no step may hold that thread for long. */
const SLICE_MS = 2;

let resumedAt = performance.now();
const urgent = new Set<Promise<unknown>>();

export const isPauseDue = (): boolean => performance.now() - resumedAt >= SLICE_MS;

/** Lets waiting requests be served, if the present slice of time is used up. */
export async function pause(): Promise<void> {
  if (!isPauseDue()) return;
  await setImmediate();
  if (urgent.size > 0) await Promise.allSettled(urgent);
  resumedAt = performance.now();
}

/** Holds up all comparing until `work` ends. A save waits for the disk many times, and would lose a slice at each. */
export function withPriority<T>(work: Promise<T>): Promise<T> {
  urgent.add(work);
  return work.finally(() => urgent.delete(work));
}
