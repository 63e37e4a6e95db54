import { cpSync } from 'node:fs';
import { defineConfig } from 'tsdown';
import { GRAMMARS } from './build/grammars.ts';

export default defineConfig({
  entry: ['src/index.ts'],
  platform: 'node',
  fixedExtension: false,
  dts: true,
  loader: { '.c': 'text', '.py': 'text', '.java': 'text' },
  hooks: {
    'build:done': () => {
      for (const name of GRAMMARS) {
        cpSync(`node_modules/${name}/${name}.wasm`, `dist/${name}.wasm`);
        // pnpm leaves our own licence out of a package that has any file named LICENSE.
        cpSync(`node_modules/${name}/LICENSE`, `dist/${name}.notice.txt`);
      }
    },
  },
});
