import { chmodSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { execa } from 'execa';
import { expect, test } from 'vitest';
import { zip } from '../packages/grader/src/intake/testing/downloads.ts';
import { contents } from '../packages/grader/src/workflows/author/testing/lab.ts';
import { bin, repository } from './support/mm.ts';
import { needs } from './support/tools.ts';
import { tree } from './support/tree.ts';

const guide = readFileSync(join(repository, 'docs/instructors.md'), 'utf8');
const [, grading, builtIn, imported, own] = guide.split(/^## /m);

/** Runs each `sh` block, and saves any other under the name that stands just before it. */
async function follow(section, cwd) {
  const tools = tree({ mm: `#!/bin/sh\nexec '${process.execPath}' '${bin}' "$@"\n` });
  chmodSync(join(tools, 'mm'), 0o755);
  const env = { PATH: `${tools}${delimiter}${process.env.PATH}` };
  for (const [, path, language, text] of section.matchAll(/(?:`([^`\n]+)`:\n\n)?^```(\w+)\n(.*?)^```$/gms)) {
    if (language === 'sh') await execa('sh', ['-ec', text], { cwd, env });
    else writeFileSync(join(cwd, path), text);
  }
}

test('a folder of pairs becomes a bundle for students', async (context) => {
  needs(context, 'gcc', 'python3');
  const cwd = tree();
  await follow(imported, cwd);
  expect(existsSync(join(cwd, 'sum-students.zip'))).toBe(true);
});

test('a built-in assignment goes from a download to the gradebook', async (context) => {
  needs(context, 'gcc', 'bwrap');
  const [solution] = Object.values(contents(join(repository, 'fixtures/quotedb/solution')));
  const cwd = tree({ 'submissions.zip': zip({ 'onesample_101_9001_quotedb.c': solution }) });
  await follow(grading + builtIn, cwd);
  expect(readFileSync(join(cwd, 'week3.csv'), 'utf8')).toMatch(/Lab 3 \(4412\)\s+onesample,101,,120\s*$/);
  expect(
    ['feedback.zip', 'quotedb-students.zip', 'lab3/solution'].filter((path) => !existsSync(join(cwd, path))),
  ).toEqual([]);
});

test('wc goes from mm init to exported grades, and is the example in the repository', async (context) => {
  needs(context, 'gcc', 'bwrap');
  const cwd = tree();
  await follow(own, cwd);
  expect(readFileSync(join(cwd, 'wc-grades.csv'), 'utf8').trim().split(/\r?\n/)).toEqual([
    'Userid,WC',
    'right-renamed,20',
    'tabs-ignored,15.5',
  ]);
  const made = contents(join(cwd, 'wc'));
  const shipped = contents(join(repository, 'examples/wc'));
  expect(made).toEqual(shipped);
  expect([made['tests/unfinished-line.out'], made['tests/bad-option.exit']]).toEqual(['1 3 14\n', '2\n']);
});
