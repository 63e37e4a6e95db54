import type { CommandSpec } from '../command-spec.ts';

export const doctor: CommandSpec = {
  name: 'doctor',
  summary: 'say what this machine has, what it lacks, and how to get it',
  examples: ['mm doctor'],
  define: (command) => command,
  load: () => import('./run.ts'),
};
