import { Option } from 'commander';
import type { CommandSpec } from '../command-spec.ts';

export const exportCommand: CommandSpec = {
  name: 'export',
  summary: 'write the grades or the feedback as a course site imports them',
  examples: [
    'mm export results --for canvas --column "Lab 3 (4412)" --out canvas.csv',
    'mm export results --for moodle --worksheet Grades.csv --out filled.csv',
    'mm export results --for canvas --feedback --out feedback.zip',
    'mm export results --for coursys --column A3 > coursys.csv',
  ],
  define: (command) =>
    command
      .argument('<dir>', 'the folder that mm grade wrote')
      .addOption(
        new Option('--for <site>', 'the course site')
          .choices(['canvas', 'moodle', 'coursys', 'brightspace', 'blackboard'])
          .makeOptionMandatory(),
      )
      .option(
        '--column <heading>',
        "the grade's heading on the site: in Canvas, the assignment's title and id",
      )
      .option(
        '--worksheet <file>',
        "Moodle's grading worksheet, or the gradebook from Brightspace or Blackboard",
      )
      .option('--feedback', "write a zip of the students' feedback pages, in place of the grades")
      .option('--comment-column <heading>', 'the heading for comments in a translated Moodle worksheet')
      .option('--out <file>', 'where to write (default: stdout)'),
  load: () => import('./run.ts'),
};
