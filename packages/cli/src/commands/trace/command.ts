import type { CommandSpec } from '../command-spec.ts';

export const trace: CommandSpec = {
  name: 'trace',
  summary: 'replay a real allocation trace under each fit',
  examples: [
    'mm trace short1.rep',
    'valgrind --trace-malloc=yes --log-file=ls.log ls -l && mm trace ls.log --json',
    'zcat mtrace.log.gz | mm trace -',
  ],
  define: (command) =>
    command
      .argument('<file>', 'a CMU .rep trace, a valgrind log or an mtrace log (- for stdin)')
      .option('--json', 'print the figures as JSON'),
  load: () => import('./run.ts'),
};
