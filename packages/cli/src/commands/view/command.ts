import type { CommandSpec } from '../command-spec.ts';

export const view: CommandSpec = {
  name: 'view',
  summary: 'write a script as a page to step through',
  examples: ['mm view kallocator script.txt --out heap.html', 'mm view quotedb quotes.txt --out quotes.html'],
  define: (command) =>
    command
      .argument('<model>', 'the name of a built-in assignment (see mm list)')
      .argument('<script>', 'a file, or - for stdin')
      .requiredOption('--out <file>', 'where the page goes')
      .option('--defrag', 'for quotedb: start with the extra challenge on'),
  load: () => import('./run.ts'),
};
