import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { GraderError, InputError } from '@mm/grader';
import { warn } from '../../terminal/output.ts';

const EVERY_MS = 300;
const MAX_DEPTH = 6;

/** Checks now, and after each change, until interrupted. It polls, as change events miss network and WSL drives. */
export async function watch(path: string, check: () => Promise<unknown>): Promise<never> {
  if (!existsSync(path)) throw new InputError(`${path} does not exist`);
  for (let checked: string | undefined; ; await sleep(EVERY_MS)) {
    const state = stateOf(path, 0);
    if (state === checked) continue;
    checked = state;
    if (process.stdout.isTTY) console.clear();
    await check().catch((error) => {
      if (!(error instanceof InputError || error instanceof GraderError)) throw error;
      warn(`mm: ${error.message}`);
    });
    warn('Watching for changes. Ctrl-C stops.');
  }
}

/** Leaves out what editors and checks write beside the work, or a check would set off the next. */
function stateOf(path: string, depth: number): string {
  try {
    const entry = statSync(path);
    if (!entry.isDirectory()) return `${path} ${entry.size} ${entry.mtimeMs}`;
    const names =
      depth < MAX_DEPTH
        ? readdirSync(path).filter((name) => !/^\.|^node_modules$|~$|\.(html|json|log|txt)$/.test(name))
        : [];
    return names.map((name) => stateOf(join(path, name), depth + 1)).join('\n');
  } catch {
    // An editor is replacing the file just now.
    return '';
  }
}
