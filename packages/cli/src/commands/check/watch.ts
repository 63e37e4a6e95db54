import { existsSync, readdirSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { GraderError, InputError } from '@mm/grader';
import { PROGRAM_NAME } from '../../inputs/bundle.ts';
import { warn, warnInWords } from '../../terminal/output.ts';

const EVERY_MS = 300;
const MAX_DEPTH = 6;

/**
 * Checks now, and after each change, until interrupted. It polls, as change events miss network and WSL drives.
 * `outputs` are the files that a check writes.
 */
export async function watch(path: string, check: () => Promise<unknown>, outputs: string[]): Promise<never> {
  if (!existsSync(path)) throw new InputError(`${path} does not exist`);
  const ignored = outputs.map((output) => resolve(output));
  for (let checked: string | undefined; ; await sleep(EVERY_MS)) {
    const state = stateOf(resolve(path), 0, ignored);
    if (state === checked) continue;
    checked = state;
    if (process.stdout.isTTY) console.clear();
    await check().catch((error) => {
      if (!(error instanceof InputError || error instanceof GraderError)) throw error;
      return warnInWords(`${PROGRAM_NAME}: ${error.message}`);
    });
    warn('Watching for changes. Ctrl-C stops.');
  }
}

/** Leaves out what editors and checks write beside the work, or a check would set off the next. */
function stateOf(path: string, depth: number, ignored: string[]): string {
  try {
    const entry = statSync(path);
    if (!entry.isDirectory()) return `${path} ${entry.size} ${entry.mtimeMs}\n`;
    const names =
      depth < MAX_DEPTH
        ? readdirSync(path).filter((name) => !/^\.|^node_modules$|~$|\.(html|json|log|txt)$/.test(name))
        : [];
    return names
      .map((name) => join(path, name))
      .filter((each) => !ignored.includes(each))
      .map((each) => stateOf(each, depth + 1, ignored))
      .join('');
  } catch {
    // An editor is replacing the file just now.
    return '';
  }
}
