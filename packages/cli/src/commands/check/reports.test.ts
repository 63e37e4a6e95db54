import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { beforeEach, expect, test } from 'vitest';
import { mm } from '../../../../../test/support/mm.ts';
import { needs } from '../../../../../test/support/tools.ts';
import { tree } from '../../../../../test/support/tree.ts';
import { readJUnitXml } from '../../../../grader/src/execute/judges/junit-xml.ts';
import { formatAnnotations } from './annotations.ts';
import { withLocalPaths } from './local-paths.ts';

beforeEach((context) => needs(context, 'gcc'));

const LAB = {
  'lab/assignment.yaml': `formatVersion: 1
name: lab
languages: [c]
handMarked: [{ name: style, points: 1 }]
tests:
  - { name: right, points: 1, args: [a], output: "ok\\n" }
  - { name: wrong, points: 1, output: "ok\\n", description: "A sentence that is long enough to need more than one line" }`,
  'lab/tests/right.txt': '',
  'lab/tests/wrong.txt': '',
};
const NOISY = String.raw`#include <stdio.h>
#include <string.h>
int main(int argc, char **argv) {
  if (!strcmp(argv[argc - 1], "a")) return puts("ok") < 0;
  fputs("::warning::one\n \t::add-mask::two\nx\r::stop-commands::three\nsee ##[error]four ]]> <&\"\n", stderr);
  fputs("\x01\x1b\xef\xbf\xbe\xef\xbf\xbf\xed\xa0\x80\xff\n", stderr);
  for (int byte = 0; byte < 256; byte++) putchar(byte);
  return 0;
}`;
const check = (cwd, args, env = {}) => mm(['check', 'lab', ...args, '--no-explain'], { cwd, env });

test('--junit writes well-formed XML whatever a program prints, and replaces no source', async () => {
  const cwd = tree({ ...LAB, 'work/main.c': NOISY });
  expect((await check(cwd, ['work', '--junit', 'out/junit.xml'])).exitCode).toBe(1);
  const xml = readFileSync(join(cwd, 'out/junit.xml'), 'utf8');
  // The reader forgives control characters, and XML does not.
  expect(xml).not.toMatch(/[^\P{Cc}\t\n]/u);
  expect(readJUnitXml(xml, false)).toMatchObject([
    { case: 'lab.build', status: 'passed' },
    { case: 'lab.right', status: 'passed' },
    { case: 'lab.wrong', status: 'failed', message: expect.stringContaining(']]> <&"') },
    { case: 'lab.style', status: 'skipped' },
  ]);
  expect((await check(cwd, ['work', '--junit', 'work/main.c'])).stderr).toContain('is not a JUnit report');
  expect(readFileSync(join(cwd, 'work/main.c'), 'utf8')).toBe(NOISY);
});

test("under GitHub Actions, a program's output is no workflow command, and JSON keeps its meaning", async () => {
  const cwd = tree({ ...LAB, 'work/main.c': NOISY });
  const [text, json] = await Promise.all(
    ['--verbose', '--json'].map((flag) => check(cwd, ['work', flag], { GITHUB_ACTIONS: 'true' })),
  );
  expect(text.stdout).toContain('add-mask');
  for (const { stdout, stderr } of [text, json]) expect(stdout + stderr).not.toMatch(/^\s*::|##\[/m);
  expect(JSON.parse(json.stdout).submissions[0].tests[1].stderr).toContain('##[error]four');
});

test("the compiler's messages name files from the working folder, and a failed build is annotated", async () => {
  const cwd = tree({
    ...LAB,
    'a, b/README': '',
    'a, b/src/main.c': '#include "list.h"\nint main(void) {}',
    'a, b/src/list.h': '\n#error 100%',
  });
  const { stdout } = await check(cwd, ['a, b', '--junit', 'junit.xml'], {
    GITHUB_ACTIONS: 'true',
    GITHUB_WORKSPACE: cwd,
  });
  expect(stdout).toMatch(/In file included from a, b\/src\/main\.c:1:\n {2}a, b\/src\/list\.h:2:\d+: error/);
  expect(stdout).toMatch(/^::error file=a%2C b\/src\/\S+,line=\d,title=The build failed::.*100%25%0A/m);
  expect(readJUnitXml(readFileSync(join(cwd, 'junit.xml'), 'utf8'), false)[0]).toMatchObject({
    status: 'failed',
  });
});

test('a cause without a line is annotated at the function that went wrong', () => {
  const root = tree({
    'k.c': 'void kfree(void *p);\nvoid other(void) {\n  kfree(0);\n}\nvoid kfree(void *p)\n{\n}\n',
  });
  const cause = { heading: 'Wrong.\n::error::x', tests: [], isWholeTest: true, call: { function: 'kfree' } };
  const result = { status: 'graded', files: [join(root, 'k.c')], items: [], causes: [cause] };
  expect(formatAnnotations(result, root)).toEqual([
    '::error file=k.c,line=5,title=Cause 1::Wrong.%0A::error::x',
  ]);
});

test('sentences wrap at words, under their own start', async () => {
  const cwd = tree({ ...LAB, 'work/main.c': 'int main(void) {}' });
  const { stdout } = await check(cwd, ['work', '--only', 'wrong'], { COLUMNS: '50' });
  expect(stdout).toContain('\n  A sentence that is long enough to need more than\n  one line\n');
  expect(stdout).toMatch(/^FAIL {4}wrong {5}0\/1 {2}A sentence that is long\n {23}enough/m);
});

test('links and archives in another project raise no note, and those beside the work do', async () => {
  const cwd = tree({
    ...LAB,
    'repo/lab/main.c': NOISY,
    'repo/lab/final.rar': 'Rar!',
    'repo/shell/main.c': 'int main(void) { return fork() || execlp("sh", "sh", NULL); }',
    'repo/shell/.old/jobs.c': 'int jobs;',
    'repo/shell/inputs.7z': '7z',
  });
  symlinkSync('main.c', join(cwd, 'repo/shell/shell.c'));
  const { notes } = JSON.parse((await check(cwd, ['repo', '--only', 'right', '--json'])).stdout)
    .submissions[0];
  expect(notes).toEqual([{ kind: 'archive-not-opened', text: expect.stringContaining('lab/final.rar') }]);
});

test("a failed assertion names the assignment's test file by a path that opens", () => {
  const folder = tree({ 'tests/visible/tests/t.c': '' });
  const text = 'tests/t.c:12: expected other.c:3';
  const result = { files: [], tests: [{ message: text }], causes: [{ heading: text }] };
  const { tests, causes } = withLocalPaths(result, folder, folder);
  const local = `${folder}/tests/visible/${text}`;
  expect([tests[0].message, causes[0].heading]).toEqual([local, local]);
});
