import { Option } from 'commander';
import { ASSIGNMENT, type CommandSpec, repeated } from '../command-spec.ts';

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
    command
      .argument(...ASSIGNMENT)
      .argument('[path]', 'your file, folder or archive', '.')
      .option('--only <test>', 'run this test alone (may be repeated)', repeated)
      .option('--verbose', 'list every test, and show the first failures in full')
      .option('--json', 'print the result in the shape of results.json')
      .option('--html [file]', 'also write the result as a page (default: mm-feedback.html)')
      .option('--watch', 'check again whenever a file changes')
      .addOption(
        new Option(
          '--debug [test]',
          'open gdb or lldb where the first cause, or this test, goes wrong. Your program then runs without the sandbox',
        ).conflicts(['json', 'html', 'watch', 'only', 'explain']),
      )
      .option('--explore', 'hunt for bugs with fresh scripts, in place of the tests')
      .option('--seed <seed>', 'repeat an earlier --explore')
      .option('--keep-going', 'run every test, however many time out')
      .option('--no-explain', 'do not look for the causes of failures')
      .option('--no-sandbox', 'run under the limits alone'),
  load: () => import('./run.ts'),
};
