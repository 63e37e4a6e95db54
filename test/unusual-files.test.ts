import { cpSync, readFileSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { describe, expect, test } from 'vitest';
import { exportFeedback, exportGrades } from '../packages/grader/src/index.ts';
import { mm } from './support/mm.ts';
import { needs } from './support/tools.ts';
import { tree } from './support/tree.ts';

describe('a file of 600 MB', () => {
  const GRADE = 'grade lab class --out out';

  /** An assignment, a class and their output folder. The large file is sparse, so it takes no room. */
  function courseWithLarge(path) {
    const cwd = tree();
    cpSync(join(import.meta.dirname, 'released/2'), cwd, { recursive: true });
    writeFileSync(join(cwd, path), '');
    truncateSync(join(cwd, path), 600e6);
    return cwd;
  }

  test.for([
    ['out/marks.csv', GRADE, 64],
    ['out/line-comments.json', GRADE, 64],
    ['out/marks.csv', 'review out --no-open', 64],
    ['out/marks.csv', 'export out --for coursys', 64],
    ['out/line-comments.json', 'export out --for canvas --feedback', 64],
    ['sheet.csv', 'export out --for moodle --worksheet sheet.csv', 64],
    ['out/results.json', 'export out --for coursys', 500],
    ['autograding.json', 'init new --import autograding.json', 64],
    ['lab/assignment.yaml', GRADE, 1],
    ['lab/tests/large.out', GRADE, 500],
  ])('as %s is refused by mm %s', async ([path, command, limit], context) => {
    if (command === GRADE) needs(context, 'gcc', 'bwrap');
    expect(await mm(command.split(' '), { cwd: courseWithLarge(path), timeout: 20_000 })).toMatchObject({
      exitCode: 2,
      stderr: expect.stringMatching(new RegExp(`${path}.* ${limit} MiB`)),
    });
  });

  test("is someone else's in a folder without .mm, and is replaced in one with it", async (context) => {
    needs(context, 'gcc', 'bwrap');
    const foreign = courseWithLarge('out/grades.csv');
    rmSync(join(foreign, 'out/.mm'), { recursive: true });
    expect((await mm(GRADE.split(' '), { cwd: foreign })).stderr).toContain(
      'grades.csv was not written by mm',
    );
    const cwd = courseWithLarge('out/.mm/folder.json');
    expect((await mm(GRADE.split(' '), { cwd })).exitCode).toBe(0);
    expect(JSON.parse(readFileSync(join(cwd, 'out/.mm/folder.json'), 'utf8')).assignment).toBe('lab');
  });

  test('is refused by the library too', async () => {
    const [results, large] = [{ submissions: [] }, Buffer.allocUnsafe(600e6)];
    expect(() => exportGrades(results, { site: 'coursys', marks: large })).toThrow(
      'marks.csv is larger than 64',
    );
    await expect(exportFeedback(results, { site: 'canvas', lineComments: large })).rejects.toThrow(
      'line-comments.json is larger than 64',
    );
  });
});

test('a pipe in place of marks.csv is refused, and not waited on', async (context) => {
  needs(context, 'mkfifo');
  const cwd = tree();
  cpSync(join(import.meta.dirname, 'released/2'), cwd, { recursive: true });
  rmSync(join(cwd, 'out/marks.csv'));
  await execa('mkfifo', ['out/marks.csv'], { cwd });
  const { stderr } = await mm(['review', 'out', '--no-open'], {
    cwd,
    timeout: 20_000,
    killSignal: 'SIGKILL',
  });
  expect(stderr).toContain('marks.csv is not an ordinary file');
});

test('no command prints the control characters in a name', async (context) => {
  needs(context, 'gcc', 'bwrap');
  // ESC, and the single character that stands for ESC [.
  const name = 'a\x1b[2J\x9b2J';
  const cwd = tree({
    [`${name}/assignment.yaml`]:
      'name: lab\nlanguages: [c]\ndefaults: { points: 1 }\ntests: [{ find: "*.in" }]\n',
    [`${name}/tests/${name}.in`]: '',
    [`${name}/solution/main.c`]: '#include <stdio.h>\nint main(void) { puts("5"); }',
    [`class/${name}/${name}.c`]: 'int main(void) { return *(volatile int *)0; }',
    'class/b/main.c': 'int main(void) {}',
  });
  const out = `out-${name}`;
  for (const args of [
    ['bless', name],
    ['check', name, `class/${name}`, '--verbose'],
    ['check', name, `class/${name}`, '--json', '--no-explain'],
    ['grade', name, 'class', '--out', out, '--no-explain'],
    ['export', out, '--for', 'canvas'],
    ['export', out, '--for', name],
  ]) {
    const { all } = await mm(args, { cwd, all: true, env: { NO_COLOR: '1' } });
    expect(all, args[0]).toMatch(/a\\(x1b|u001b)\[2J/);
    expect(all, args[0]).not.toMatch(/[^\P{Cc}\n]/u);
  }
});
