import { InvalidArgumentError } from 'commander';
import { ALSO, type CommandSpec, GIVEN, repeated } from '../command-spec.ts';

export const review: CommandSpec = {
  name: 'review',
  summary: 'mark a graded class by hand, in the browser',
  examples: ['mm review results', 'mm review results --markers ta1,ta2,ta3 --port 8400'],
  define: (command) =>
    command
      .argument('<dir>', 'the folder that mm grade wrote')
      .option('--port <n>', 'the port on 127.0.0.1 (default: any that is free)', port)
      .option('--markers <names>', 'give each of A,B,… an address and a share of the class', (names) =>
        names.split(','),
      )
      .option('--public-url <url>', 'the HTTPS address at which your own proxy offers --port')
      .option('--no-open', 'print the address, and start no browser')
      .option(...ALSO, repeated)
      .option(...GIVEN, repeated),
  load: () => import('./run.ts'),
};

function port(value: string): number {
  if (!/^\d+$/.test(value) || Number(value) > 65_535)
    throw new InvalidArgumentError('Expected a number up to 65535.');
  return Number(value);
}
