import { Option } from 'commander';
import type { CommandSpec } from '../command-spec.ts';

export const init: CommandSpec = {
  name: 'init',
  summary: 'start an assignment of your own',
  examples: ['mm init lab4', 'mm init lab5 --from quotedb', 'mm init lab6 --import old-course/lab6'],
  define: (command) =>
    command
      .argument('<dir>', 'its folder, which gives it its name')
      .option('--from <assignment>', 'copy a built-in assignment (see mm list) or a folder')
      .addOption(
        new Option(
          '--import <path>',
          "take the tests of an existing suite: unit tests, pairs, OSTEP's or GitHub Classroom's",
        ).conflicts('from'),
      ),
  load: () => import('./run.ts'),
};
