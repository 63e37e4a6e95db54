import type { LoadOptions } from '../assignment/assignment.ts';
import type { QueueOptions } from '../queue/address.ts';
import type { SandboxOptions } from '../sandbox/machine.ts';

export interface WorkerOptions extends SandboxOptions, LoadOptions {
  readonly queue: QueueOptions;
  /** Submissions at a time. By default, one for each core. */
  readonly jobs?: number;
  /** Stops the worker, which hands its unfinished jobs back. */
  readonly signal?: AbortSignal;
  /** Hears a line when the worker is ready, and one for each job. */
  readonly log?: (line: string) => void;
}

/** Builds and runs what `gradeClass` puts on a queue, until it is stopped. */
export async function serveQueue(options: WorkerOptions): Promise<void> {
  const { workQueue } = await import('../queue/work-queue.ts');
  return workQueue(options);
}
