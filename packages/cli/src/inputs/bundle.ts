import { accessSync, constants, existsSync } from 'node:fs';
import { basename, dirname, join, relative } from 'node:path';

const PACKAGE = dirname(import.meta.dirname);

/** The students' bundle that this copy of the command was packed into. There, the command is `./check` and nothing else. */
export const OWN_BUNDLE: string | undefined =
  basename(PACKAGE) === '.mm' && existsSync(join(PACKAGE, 'start.cjs')) ? dirname(PACKAGE) : undefined;

/** What errors and warnings start with. */
export const PROGRAM_NAME = OWN_BUNDLE ? './check' : 'mm';

/** The words that start a bundle's checker from the working folder. */
export function checkerCommand(bundle: string): string[] {
  const script = join(bundle, 'check');
  const path = relative('.', script);
  try {
    accessSync(script, constants.X_OK);
    return [path.includes('/') ? path : `./${path}`];
  } catch {
    return ['sh', path];
  }
}
