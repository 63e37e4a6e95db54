import { ASSIGNMENT, type CommandSpec } from '../command-spec.ts';

export const bless: CommandSpec = {
  name: 'bless',
  summary: "write an assignment's expected outputs from its solution or reference",
  examples: ['mm bless ./lab4', 'mm bless ./lab4 --dry-run'],
  define: (command) =>
    command.argument(...ASSIGNMENT).option('--dry-run', 'show what would change, and write nothing'),
  load: () => import('./run.ts'),
};
