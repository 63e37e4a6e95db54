import { Option } from 'commander';
import { ASSIGNMENT, type CommandSpec, RUN_AS, repeated, wholeNumber } from '../command-spec.ts';

export const grade: CommandSpec = {
  name: 'grade',
  summary: 'grade a class',
  examples: [
    'mm grade quotedb submissions --out results',
    'mm grade ./lab4 canvas-download.zip --out lab4-results --jobs 4',
    'mm grade quotedb late-submissions --out results --add',
    'mm grade quotedb submissions --out results --queue redis://localhost',
  ],
  define: (command) =>
    command
      .argument(...ASSIGNMENT)
      .argument('<path>', "a folder with one entry for each student, or a course site's download")
      .requiredOption('--out <dir>', 'where results go; a second run there carries on from the first')
      .option('--add', 'grade these submissions, and keep everyone else in the output folder')
      .option('--jobs <n>', 'submissions at a time (default: one for each core)', wholeNumber)
      .addOption(
        new Option(
          '--queue <url>',
          'hand the work to mm worker processes, through this Redis server',
        ).conflicts('runAs'),
      )
      .option('--only <test>', 'run this test alone (may be repeated)', repeated)
      .option('--fresh', 'build and run everything again, whatever is stored; marks are kept')
      .option('--no-explain', 'do not look for the causes of failures')
      .option('--no-sandbox', 'run under the limits alone: only for code that you trust')
      .option(...RUN_AS, wholeNumber),
  load: () => import('./run.ts'),
};
