import type { CommandSpec } from '../command-spec.ts';

export const quotedb: CommandSpec = {
  name: 'quotedb',
  summary: 'run a script on the reference quoteDB',
  examples: ['mm quotedb quotes.txt', 'mm quotedb quotes.txt --defrag'],
  define: (command) =>
    command
      .argument('<file>', 'quotations and commands, one a line (- for stdin)')
      .option('--defrag', 'defragment when a record fits all free memory, but no single block'),
  load: () => import('./run.ts'),
};
