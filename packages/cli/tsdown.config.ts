import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, readdirSync, writeFileSync } from 'node:fs';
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

// Everything is bundled, since loading hundreds of small modules takes longer than grading a submission.
export default defineConfig({
  entry: ['src/main.ts', 'src/hosted.ts'],
  platform: 'node',
  fixedExtension: false,
  dts: false,
  // Less text is quicker to start. Names stay, for stack traces.
  minify: { mangle: false },
  // write-file-atomic reads __filename.
  shims: true,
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
