// Each package's folders, from top to bottom. A folder may import only from rows below its own, so none is in
// a cycle. A subfolder counts as a folder of its own, `.` is src/ itself, and a folder that is not listed is an error.
const LAYERS = {
  'packages/grader': [
    '.',
    'workflows/import',
    'workflows/author workflows/debug workflows/doctor workflows/mutants',
    'workflows/hosted',
    'workflows/grade workflows/review',
    'workflows/similar',
    'workflows/queue',
    'workflows/examine',
    'output/gradebooks',
    'output similar',
    'score marks',
    'diagnose',
    'diagnose/locators',
    'diagnose/names diagnose/repair',
    'diagnose/shrink',
    'diagnose/observe',
    'diagnose/trace',
    'execute/judges',
    'execute cache',
    'execute/launchers execute/faults execute/compare execute/warnings',
    'select sandbox',
    'select/frameworks',
    'sandbox/runner select/frameworks/harness',
    'assignment intake',
    'intake/sites',
    'intake/work',
    'intake/archives',
    'intake/entries',
    'model/csv',
    'model/text',
    'model',
  ],
  'packages/heap': [
    '. reference',
    'reference/(kallocator|sbrk-malloc|stack-heap|checked-malloc|malloc-lab)',
    'reference/base',
    'script trace reference/mistakes',
    'script/models trace/formats',
    'script/machine allocators quote-heap',
    'core',
    'free-index',
  ],
  'packages/quotedb': ['. reference', 'script', 'database'],
  'packages/cli': ['. start', 'commands/[^/]+', 'commands pages terminal', 'inputs'],
  'apps/viewer': ['entries', 'review', 'report student stepper', 'memory', 'engine', 'ui styles', 'data'],
};

const filesIn = (root, folder) => `^${root}/src/${folder === '.' ? '' : `${folder}/`}[^/]+$`;

const downward = Object.entries(LAYERS).flatMap(([root, rows]) =>
  rows.map((row, index) => ({
    from: { path: row.split(' ').map((folder) => filesIn(root, folder)) },
    to: {
      path: rows
        .slice(index + 1)
        .flatMap((below) => below.split(' ').map((folder) => filesIn(root, folder)))
        .concat('^$'),
    },
  })),
);

export default {
  allowed: [
    ...downward,
    { from: { path: '^(.*)/[^/]+$' }, to: { path: '^$1/[^/]+$' } },
    // Libraries, other packages by their names, and data.
    { from: {}, to: { dependencyTypesNot: ['local'] } },
    { from: {}, to: { pathNot: '/src/' } },
  ],
  allowedSeverity: 'error',
  forbidden: [
    {
      name: 'the-grader-knows-no-engine',
      severity: 'error',
      from: { path: '^packages/grader/' },
      to: { path: '^@mm/|^packages/(?!grader/)' },
    },
    { name: 'no-circular', severity: 'error', from: {}, to: { circular: true } },
  ],
  options: {
    // Type imports count too.
    tsPreCompilationDeps: true,
    doNotFollow: 'node_modules|/dist/',
    exclude: '\\.test\\.ts$|/testing/',
  },
};
