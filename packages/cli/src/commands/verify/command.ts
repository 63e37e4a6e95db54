import { ASSIGNMENT, type CommandSpec } from '../command-spec.ts';

export const verify: CommandSpec = {
  name: 'verify',
  summary: 'check that an assignment is fit to hand out',
  examples: ['mm verify ./lab4', 'mm verify kallocator'],
  define: (command) => command.argument(...ASSIGNMENT),
  load: () => import('./run.ts'),
};
