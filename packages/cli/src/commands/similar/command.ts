import { ALSO, type CommandSpec, GIVEN, repeated } from '../command-spec.ts';

export const similar: CommandSpec = {
  name: 'similar',
  summary: 'rank the pairs of submissions that look alike',
  examples: ['mm similar results', 'mm similar results --also last-year --json'],
  define: (command) =>
    command
      .argument('<dir>', 'the folder that mm grade wrote')
      .option(...ALSO, repeated)
      .option(...GIVEN, repeated)
      .option('--json', 'print the pairs as JSON'),
  load: () => import('./run.ts'),
};
