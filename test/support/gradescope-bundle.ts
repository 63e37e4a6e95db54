import { chmodSync, cpSync, mkdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { mm } from './mm.ts';
import { tree } from './tree.ts';

/** Packs an assignment and unpacks it as Gradescope does. `grade` takes a submission's files, and gives results.json. */
export async function gradescopeBundle(assignment) {
  const root = tree();
  chmodSync(root, 0o755);
  const cwd = join(root, 'autograder');
  mkdirSync(cwd);
  await mm(['pack', assignment, '--for', 'gradescope'], { cwd: root, reject: true });
  await execa('sh', ['-c', 'unzip ../*.zip -d source && cp source/run_autograder .'], { cwd });
  return {
    setup: readFileSync(join(cwd, 'source/setup.sh'), 'utf8'),
    async grade(files) {
      for (const folder of ['submission', 'results']) {
        rmSync(join(cwd, folder), { recursive: true, force: true });
        mkdirSync(join(cwd, folder));
      }
      cpSync(tree(files), join(cwd, 'submission'), { recursive: true });
      await execa('./run_autograder', { cwd });
      return JSON.parse(readFileSync(join(cwd, 'results/results.json'), 'utf8'));
    },
  };
}
