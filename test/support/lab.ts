import { chmodSync, cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { repository } from './mm.ts';

/** A program that prints this, in C. */
export const printing = (text) =>
  `#include <stdio.h>\nint main(void) { fputs(${JSON.stringify(text)}, stdout); return 0; }\n`;

/** The files, under `lab/`, of an assignment whose tests all expect "ok". `more` is added to its assignment.yaml. */
export function lab(tests = { one: '' }, more = '', build = 'gcc -Wall -o program {sources}') {
  const rows = Object.entries(tests).map(([name, keys]) => `  - { name: ${name}, points: 10, ${keys} }`);
  return {
    'lab/assignment.yaml': `name: lab\nfiles: { sources: '*.c' }\nbuild: ${build}\nrun: ./program {script}\n${more}\ntests:\n${rows.join('\n')}\n`,
    ...Object.fromEntries(
      Object.keys(tests).flatMap((name) => [
        [`lab/tests/${name}.txt`, `${name}-script\n`],
        [`lab/tests/${name}.out`, 'ok\n'],
      ]),
    ),
  };
}

/** The submissions in an output folder's results.json, by id. */
export function resultsIn(folder) {
  const { submissions } = JSON.parse(readFileSync(join(folder, 'results.json'), 'utf8'));
  return Object.fromEntries(submissions.map((submission) => [submission.id, submission]));
}

/** Runs mm in `root` without privileges. Under root that is as nobody, from a copy that nobody can read. */
export async function mmAsUser(root, args, env = {}) {
  for (const part of ['bin', 'dist', 'package.json'])
    cpSync(join(repository, 'packages/cli', part), join(root, 'mm', part), { recursive: true });
  cpSync(process.execPath, join(root, 'mm/node'));
  chmodSync(root, 0o777);
  const user = process.getuid() === 0 ? { uid: 65534, gid: 65534 } : {};
  if (user.uid) await execa('chown', ['-R', '65534:65534', root]);
  return execa(join(root, 'mm/node'), ['mm/bin/mm.js', ...args], { cwd: root, env, reject: false, ...user });
}
