import { setImmediate } from 'node:timers/promises';

/** The server of mm review compares code on the thread that saves marks, so no step may hold that thread for long. */
const SLICE_MS = 2;

let resumedAt = performance.now();

export const isPauseDue = (): boolean => performance.now() - resumedAt >= SLICE_MS;

/** Lets waiting requests be served, if the present slice of time is used up. */
export async function pause(): Promise<void> {
  if (!isPauseDue()) return;
  await setImmediate();
  resumedAt = performance.now();
}
