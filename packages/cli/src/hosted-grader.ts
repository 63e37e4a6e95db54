import { gradeHosted, printable } from '@mm/grader';
import { references } from './inputs/references.ts';

// What the bundles for hosted graders run. It travels with them, so it is no command of mm.
const [service, root = '.'] = process.argv.slice(2);
gradeHosted(service === 'autolab' ? 'autolab' : 'gradescope', root, { references }).catch((error) => {
  process.stderr.write(`mm: ${printable(error instanceof Error ? error.message : String(error))}\n`);
  // After a missed deadline a program may still be running. It ends with this process.
  process.exit(3);
});
