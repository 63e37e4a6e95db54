import type { CommandSpec } from '../command-spec.ts';

export const doctor: CommandSpec = {
  name: 'doctor',
  summary: 'try the sandbox and the tools, and say how to fix them',
  examples: ['mm doctor'],
  define: (command) => command,
  load: () => import('./run.ts'),
};
