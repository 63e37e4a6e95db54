import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gradeClass, loadAssignment } from '@mm/grader';
import { tree } from './tree.ts';

/**
 * A course in shell scripts, whose every run adds a line to a log. `students` gives the names of the tests that each
 * passes, or undefined for work that does not build. A student goes in `class/`, unless the key names another folder.
 */
export function shellCourse(students, files = {}) {
  const log = join(tree(), 'runs');
  const program = (passes) =>
    `echo >> ${log}\ncase " ${passes} " in *" $(cat "$1") "*) echo ok;; *) echo no;; esac\n`;
  const root = tree({
    ...Object.fromEntries([
      ...['a', 'b', 'c', 'unfair', 'bonus'].flatMap((name) => [
        [`lab/tests/${name}.txt`, `${name}\n`],
        [`lab/tests/${name}.out`, 'ok\n'],
      ]),
      ...Object.entries(students).map(([id, passes]) => [
        `${id.includes('/') ? id : `class/${id}`}/main.sh`,
        passes === undefined ? 'case (' : program(passes),
      ]),
    ]),
    ...files,
  });
  const [out, warnings] = [join(root, 'out'), []];
  async function grade(yaml, folder = 'class', options = {}) {
    const start = "name: lab\nfiles: { sources: '*.sh' }\nbuild: sh -n main.sh\nrun: sh main.sh {script}\n";
    writeFileSync(join(root, 'lab/assignment.yaml'), start + yaml);
    const warn = (message) => /without the sandbox/.test(message) || warnings.push(message);
    return gradeClass(await loadAssignment(join(root, 'lab')), join(root, folder), {
      out,
      sandbox: 'off',
      warn,
      ...options,
    });
  }
  const scores = async (...args) =>
    Object.fromEntries((await grade(...args)).submissions.map(({ id, score }) => [id, score]));
  const runs = () => (existsSync(log) ? readFileSync(log).length : 0);
  return { root, out, log, warnings, grade, scores, runs };
}
