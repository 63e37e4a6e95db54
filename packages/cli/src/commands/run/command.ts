import { Argument } from 'commander';
import type { CommandSpec } from '../command-spec.ts';

const MODELS = ['quotedb', 'stack-heap', 'sbrk-malloc', 'checked-malloc', 'kallocator'];

export const runCommand: CommandSpec = {
  name: 'run',
  summary: "run a script on an assignment's reference engine",
  examples: ['mm run kallocator script.txt', 'mm run sbrk-malloc script.txt --json'],
  define: (command) =>
    command
      .addArgument(new Argument('<model>', "the assignment's name").choices(MODELS))
      .argument('<script>', 'operations, one a line (- for stdin)')
      .option('--json', 'print each step with its events and statistics'),
  load: () => import('./run.ts'),
};
