import { defineConfig } from 'vitest/config';
import { BaseSequencer } from 'vitest/node';
import { skipReasons } from './test/support/skip-reasons.ts';

const packages = `${import.meta.dirname}/packages`;

/** These grade whole assignments, or wait for timeouts. `pnpm test:slow` runs them, and `pnpm test` all the others. */
const SLOW = [
  'test/{assignments,causes,crash-values,debug,explain,explain-again,feedback,grading,locate,mutants,toolchains,resume,unit-frameworks}.test.ts',
  'test/{bundle,clutter,guides,memory-evidence,ordinary-programs,readme,right-student,unusual-files}.test.ts',
  'test/queue/*.test.ts',
  'apps/viewer/src/{report/report,review/course-week,review/review,stepper/stepper}.test.ts',
  'packages/grader/src/select/layouts.test.ts',
  'fixtures/*/*.test.ts',
  'packages/cli/src/commands/pack/hosted.test.ts',
];

/** Begun last, the longest file would leave the other workers idle. */
class LongestFirst extends BaseSequencer {
  async sort(files) {
    const isLongest = ({ moduleId }) => moduleId.endsWith('test/assignments.test.ts');
    return (await super.sort(files)).sort((a, b) => isLongest(b) - isLongest(a));
  }
}

export default defineConfig({
  resolve: {
    alias: [
      { find: /^@mm\/(\w+)$/, replacement: `${packages}/$1/src/index.ts` },
      { find: /^@mm\/(\w+)\/(\w+)$/, replacement: `${packages}/$1/src/$2/index.ts` },
    ],
  },
  plugins: [
    {
      name: 'sources-as-text',
      transform: (text, id) =>
        /\.(c|h|py|java)$/.test(id) ? `export default ${JSON.stringify(text)}` : null,
    },
  ],
  test: {
    projects: [
      {
        extends: true,
        test: {
          name: 'quick',
          include: ['{packages,apps,fixtures,test}/**/*.test.ts'],
          exclude: [...SLOW, '**/node_modules'],
        },
      },
      { extends: true, test: { name: 'slow', include: SLOW } },
    ],
    // Reading extra certificates would slow every start of mm.
    // The other two change what mm check prints.
    env: { NODE_EXTRA_CA_CERTS: '', GITHUB_ACTIONS: '', COLUMNS: '' },
    // The default leaves a core free, which on two cores means one file at a time.
    maxWorkers: '100%',
    sequence: { sequencer: LongestFirst },
    reporters: ['default', skipReasons],
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
