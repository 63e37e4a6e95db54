import { basename } from 'node:path';
import type { Limits } from './job.ts';

/** The JVM refuses to start with a larger stack. */
const MAX_JAVA_MIB = 1024;
/** V8 holds its limit, in bytes, in a 32-bit integer. */
const MAX_NODE_MIB = 2047;
/** V8 must reach its own limit before the system's, or a RangeError would be a crash. */
const NODE_MARGIN_KIB = 256;

/**
 * Java and Node size their stacks themselves, whatever the system's limit, so a stated limit is passed to them as an
 * option. It goes before the command's own options, which therefore win.
 */
export function stackOptions(program: string, { stackMiB }: Limits): string[] {
  if (stackMiB === undefined) return [];
  switch (basename(program)) {
    case 'java':
      return [`-Xss${Math.min(stackMiB, MAX_JAVA_MIB)}m`];
    case 'node':
      return [`--stack-size=${Math.min(stackMiB, MAX_NODE_MIB) * 1024 - NODE_MARGIN_KIB}`];
    default:
      return [];
  }
}
