import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, readdirSync, realpathSync, writeFileSync } from 'node:fs';
import { defineConfig } from 'tsdown';
import { GRAMMARS } from '../grader/build/grammars.ts';
import { notices } from './build/notices.ts';

const FIXTURES = '../../fixtures';
// Students install this package, so solutions and samples stay behind.
const SHIPPED = ['assignment.yaml', 'HANDOUT.md', 'tests', 'driver', 'starter'];
const IN_PAGES = ['preact', 'lowlight', 'highlight.js'];

function copyAssignments() {
  for (const name of readdirSync(FIXTURES).filter((name) =>
    existsSync(`${FIXTURES}/${name}/assignment.yaml`),
  )) {
    for (const part of SHIPPED.filter((part) => existsSync(`${FIXTURES}/${name}/${part}`))) {
      cpSync(`${FIXTURES}/${name}/${part}`, `dist/assignments/${name}/${part}`, {
        recursive: true,
        dereference: true,
      });
    }
  }
}

const COMMON = { platform: 'node', dts: false, outExtensions: () => ({ js: '.js' }) } as const;

const starters = defineConfig({ ...COMMON, entry: ['src/start/main.ts', 'src/start/hosted.ts'] });

// Everything is bundled, since loading hundreds of small modules takes longer than grading a submission.
// start/run-bundled.ts loads the result, and says why it is CommonJS.
const command = defineConfig({
  ...COMMON,
  entry: ['src/command-line.ts', 'src/hosted-grader.ts'],
  format: 'cjs',
  checks: { legacyCjs: false },
  outputOptions: { dynamicImportInCjs: false, strict: true },
  // Its ES module declares a `require` of its own, which would hide the one that its imports turn into.
  alias: { 'web-tree-sitter': realpathSync('../grader/node_modules/web-tree-sitter/web-tree-sitter.cjs') },
  // Less text is quicker to start. Names stay, for stack traces.
  minify: { mangle: false },
  deps: { onlyBundle: false, neverBundle: ['bullmq', 'ioredis'] },
  plugins: [
    notices(
      [...IN_PAGES.map((name) => `../../apps/viewer/node_modules/${name}`)],
      GRAMMARS.map((name) => `../grader/node_modules/${name}`),
    ),
  ],
  hooks: {
    'build:done': () => {
      copyAssignments();
      for (const name of ['web-tree-sitter', ...GRAMMARS])
        cpSync(`../grader/node_modules/${name}/${name}.wasm`, `dist/${name}.wasm`);
      writeFileSync('dist/help.txt', execFileSync(process.execPath, ['dist/main.js', '--help']));
      cpSync('../../apps/viewer/dist', 'dist/viewer', { recursive: true });
    },
  },
});

export default [starters, command];
