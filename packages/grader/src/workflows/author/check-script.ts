import { BUNDLE } from '../../model/bundle.ts';
import type { Files } from '../../model/files.ts';
import { textFiles } from '../hosted/service.ts';

const START = `${BUNDLE.checker}/start.cjs`;
const NEEDS_NODE = './check needs Node.js 20.20 or later';
const GET_NODE = 'Get it from https://nodejs.org';
const INCOMPLETE = `./check needs the hidden folder ${BUNDLE.checker} beside it. Unpack the zip again, and keep its folder whole`;

/** `./check`, and the script through which it starts the checker's `bin/mm.js`. */
export const checkScripts = (): Files => textFiles({ [BUNDLE.command]: CHECK, [START]: START_SCRIPT });

// Some unzip tools drop the executable bit, so both `sh check` and `node check` must work. The shell never reads past
// its exec, and to Node the shell's lines are a comment. A package.json in any folder above decides whether Node takes
// this file as CommonJS or as an ES module, so its part uses neither `require` nor `import.meta`.
const CHECK = `#!/bin/sh
':' /*
# Checks your work on this assignment. Run ./check --help, or sh check --help, or node check --help.
start="$(dirname -- "$0")/${START}"
[ -f "$start" ] || { echo '${INCOMPLETE}.' >&2; exit 3; }
command -v node >/dev/null || { echo '${NEEDS_NODE}, and there is no node on your PATH. ${GET_NODE}' >&2; exit 3; }
exec node -- "$start" "$@"
*/
Promise.all([import('fs'), import('path'), import('module')]).then(([fs, path, modules]) => {
  const start = path.resolve(process.argv[1], '../${START}');
  if (fs.existsSync(start)) return modules.createRequire(start)(start);
  console.error('${INCOMPLETE}.');
  process.exit(3);
});
`;

const START_SCRIPT = `// An old Node must get the message and not a syntax error, so this file is ES5, and its import is inside an eval.
var version = process.versions.node.split('.').map(Number);
if (version[0] < 20 || (version[0] === 20 && version[1] < 20)) {
  console.error('${NEEDS_NODE}, and this is ' + process.versions.node + '. ${GET_NODE}');
  process.exit(3);
}
process.argv.splice(2, 0, 'check');
eval('import("./bin/mm.js")');
`;
