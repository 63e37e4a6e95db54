import { type Command, Option } from 'commander';
import manifest from '../../../package.json' with { type: 'json' };
import { type CommandSpec, repeated } from '../command-spec.ts';

export const check: CommandSpec = {
  name: 'check',
  summary: 'grade your own work on the visible tests',
  examples: [
    'mm check quotedb my-quotedb.c',
    'mm check kallocator --watch',
    'mm check quotedb --only quoteDB-8',
    'mm check quotedb my-quotedb.c --html',
    'mm check quotedb --explore',
    'mm check kallocator --debug',
  ],
  define: (command) =>
    withOptions(
      command
        .argument(
          '[assignment]',
          'a built-in name (see mm list) or a folder (default: the bundle that you are in)',
        )
        .argument('[path]', 'your file, folder or archive (default: the current folder)'),
    ),
  load: () => import('./run.ts'),
};

/** The same command in a students' bundle, where it has only that assignment. */
export const bundledCheck: CommandSpec = {
  name: check.name,
  summary: `Grades your work on the visible tests. This is your instructor's copy of mm ${manifest.version}.`,
  examples: ['./check', './check --watch', './check --only TEST', './check ../my-work', './check --debug'],
  define: (command) =>
    withOptions(
      command
        .configureHelp({ commandUsage: () => './check [options] [path]' })
        .argument('[path]', 'your file, folder or archive (default: your work in the folder of ./check)'),
    ).option('-V, --version', 'print the version of mm'),
  load: async () => ({ run: (await import('./run.ts')).runInBundle }),
};

const withOptions = (command: Command) =>
  command
    .option('--only <test>', 'run this test alone (may be repeated)', repeated)
    .option('--verbose', 'list every test, and show the first failures in full')
    .option('--json', 'print the result in the shape of results.json')
    .option('--html [file]', 'also write the result as a page (default: mm-feedback.html)')
    .option('--junit <file>', 'also write the result as JUnit XML')
    .option('--watch', 'check again whenever a file changes')
    .addOption(
      new Option(
        '--debug [test]',
        'open gdb or lldb where the first cause, or this test, goes wrong. Your program then runs without the sandbox',
      ).conflicts(['json', 'html', 'junit', 'watch', 'only', 'explain']),
    )
    .option('--explore', 'hunt for bugs with fresh scripts, in place of the tests')
    .option('--seed <seed>', 'repeat an earlier --explore')
    .option('--keep-going', 'run every test, however many time out')
    .option('--no-explain', 'do not look for the causes of failures')
    .option('--no-sandbox', 'run under the limits alone');
