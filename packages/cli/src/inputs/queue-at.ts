import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { WorkerOptions } from '@mm/grader';
import manifest from '../../package.json' with { type: 'json' };

/**
 * Installs from different commits can share a version number, so the version includes a hash of the built
 * code. command-line.js stands for all of it, since it names every other script by its content.
 */
export function queueAt(url: string): WorkerOptions['queue'] {
  const code = readFileSync(join(import.meta.dirname, 'command-line.js'));
  const version = `${manifest.version}+${createHash('sha256').update(code).digest('hex').slice(0, 8)}`;
  return { url, password: process.env.MM_QUEUE_PASSWORD, version };
}
