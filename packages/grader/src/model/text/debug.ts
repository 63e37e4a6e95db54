import { printable } from './visible.ts';

/** For an error that grading carries on past. It could be a bug of ours, so MM_DEBUG shows where it was thrown. */
export function logSuppressed(error: unknown): void {
  if (!process.env.MM_DEBUG) return;
  const text = error instanceof Error ? (error.stack ?? error.message) : String(error);
  process.stderr.write(`mm: carrying on after ${printable(text)}\n`);
}
