import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { Files } from '@mm/grader';

const DIST = import.meta.dirname;

/**
 * What no bundle needs: the built-in assignments, which have hidden tests, the marking page, and the grammars that only
 * mm similar reads. All the rest is taken, since the names of the scripts change with every build.
 */
const LEFT_OUT = /^(assignments(\/|$)|viewer\/review\.html$|tree-sitter-(java|javascript|python)\.wasm$)/;

/** Without it, a package.json in some folder above the bundle would decide how Node reads the scripts. */
const MANIFEST = ['package.json', Buffer.from('{ "type": "module" }\n')] as const;

/** The built command as one folder, with `hosted.js` at its top. It needs nothing but Node. */
export const hostedProgram = (): Files => new Map([MANIFEST, ...filesIn(DIST)]);

/** The built command, laid out as its package is. */
export const studentsProgram = (): Files =>
  new Map([MANIFEST, ...filesIn(join(DIST, '../bin'), 'bin/'), ...filesIn(DIST, 'dist/')]);

const filesIn = (folder: string, prefix = '') =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .map((path) => path.replaceAll('\\', '/'))
    .filter((path) => !LEFT_OUT.test(path) && statSync(join(folder, path)).isFile())
    .sort()
    .map((path) => [prefix + path, readFileSync(join(folder, path))] as const);
