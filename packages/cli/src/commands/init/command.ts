import type { CommandSpec } from '../command-spec.ts';

export const init: CommandSpec = {
  name: 'init',
  summary: 'start an assignment of your own',
  examples: ['mm init lab4', 'mm init lab5 --from quotedb'],
  define: (command) =>
    command
      .argument('<dir>', 'its folder, which gives it its name')
      .option('--from <assignment>', 'copy a built-in assignment (see mm list) or a folder'),
  load: () => import('./run.ts'),
};
