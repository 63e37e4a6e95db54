import { spawnSync } from 'node:child_process';

const mm = (args, stdio) =>
  spawnSync(process.execPath, ['packages/cli/bin/mm.js', ...args], { stdio }).status;

// The samples are the project's own code, so they may run on a machine that has no sandbox. mm says when they do.
const sandbox = mm(['doctor'], 'ignore') === 0 ? [] : ['--no-sandbox'];
const args = ['grade', 'quotedb', 'fixtures/quotedb/samples', '--out', 'demo-results', ...sandbox];
console.error(`$ mm ${args.join(' ')}\n`);
process.exitCode = mm(args, 'inherit') ?? 3;
