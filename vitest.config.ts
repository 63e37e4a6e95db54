import { defineConfig } from 'vitest/config';
import { skipReasons } from './test/support/skip-reasons.ts';

const packages = `${import.meta.dirname}/packages`;

export default defineConfig({
  resolve: {
    alias: [
      { find: /^@mm\/(\w+)$/, replacement: `${packages}/$1/src/index.ts` },
      { find: /^@mm\/(\w+)\/(\w+)$/, replacement: `${packages}/$1/src/$2/index.ts` },
    ],
  },
  plugins: [
    {
      name: 'c-as-text',
      transform: (text, id) => (/\.[ch]$/.test(id) ? `export default ${JSON.stringify(text)}` : null),
    },
  ],
  test: {
    include: ['{packages,apps,fixtures,test}/**/*.test.ts'],
    // The default leaves a core free, which on two cores means one file at a time.
    maxWorkers: '100%',
    reporters: ['default', skipReasons],
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
