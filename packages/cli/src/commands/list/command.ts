import type { CommandSpec } from '../command-spec.ts';

export const list: CommandSpec = {
  name: 'list',
  summary: 'list the built-in assignments',
  examples: ['mm list'],
  define: (command) => command,
  load: () => import('./run.ts'),
};
