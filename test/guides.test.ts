import { appendFileSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { expect, test } from 'vitest';
import { zip } from '../packages/grader/src/intake/testing/downloads.ts';
import { contents } from '../packages/grader/src/workflows/author/testing/lab.ts';
import { repository } from './support/mm.ts';
import { mmOnPath } from './support/mm-on-path.ts';
import { needs } from './support/tools.ts';
import { tree } from './support/tree.ts';

const BLOCK = /(?:(end of\s)?`([^`\n]+)`:\n\n)?^```(\w+)\n(.*?)^```$/gms;

/**
 * Follows a guide, up to the heading `until` if one is given. Each `sh` block is run. Any other block is saved in the
 * file that is named just before it, or appended if the guide says "the end of" that file.
 */
async function follow(name, cwd, until) {
  const [guide] = readFileSync(join(repository, 'docs/guides', name), 'utf8').split(until);
  const env = mmOnPath();
  for (const [, appends, path, language, text] of guide.matchAll(BLOCK)) {
    if (language === 'sh') await execa('sh', ['-ec', text], { cwd, env });
    else (appends ? appendFileSync : writeFileSync)(join(cwd, path), text);
  }
}

test('a folder of pairs becomes a bundle for students', async (context) => {
  needs(context, 'gcc', 'python3');
  const cwd = tree();
  await follow('existing-tests.md', cwd, '## Unit tests');
  expect(existsSync(join(cwd, 'sum-students.zip'))).toBe(true);
});

test('a built-in assignment goes from a download to the gradebook', async (context) => {
  needs(context, 'gcc', 'bwrap');
  const [solution] = Object.values(contents(join(repository, 'fixtures/quotedb/solution')));
  const cwd = tree({
    'submissions.zip': zip({ 'onesample_101_9001_quotedb.c': solution }),
    'late/twosample_LATE_102_9002_quotedb.c': solution,
  });
  await follow('instructors.md', cwd);
  expect(readFileSync(join(cwd, 'week3.csv'), 'utf8')).toMatch(
    /Lab 3 \(4412\)\s+onesample,101,,120\s+twosample,102,,108\s*$/,
  );
  expect(
    ['feedback.zip', 'lab3-students.zip', 'lab3/solution'].filter((path) => !existsSync(join(cwd, path))),
  ).toEqual([]);
});

test('wc goes from mm init to exported grades, and is the example in the repository', async (context) => {
  needs(context, 'gcc', 'bwrap');
  const cwd = tree();
  await follow('writing-an-assignment.md', cwd, '## Find gaps');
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
