import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { execaSync } from 'execa';
import { expect, test } from 'vitest';
import { repository } from './support/mm.ts';

// The files under test/released are kept as an earlier version wrote them.
const git = (...args) =>
  execaSync('git', [...args, ':!test/released'], { cwd: repository, lines: true }).stdout;
const withoutCodeBlocks = (page) =>
  readFileSync(join(repository, page), 'utf8').replace(/^ *```.*?^ *```$/gms, '');

/** The anchors that GitHub gives to a page's headings. */
const anchorsOf = (page) =>
  Array.from(withoutCodeBlocks(page).matchAll(/^#+ (.*)$/gm), ([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

function resolves(page, link) {
  const [path, anchor] = link.split('#');
  const target = path ? join(dirname(page), path) : page;
  return existsSync(join(repository, target)) && (!anchor || anchorsOf(target).includes(anchor));
}

test('every relative link in Markdown leads to an existing file and heading', () => {
  const links = git('ls-files', '--', '*.md').flatMap((page) =>
    Array.from(withoutCodeBlocks(page).matchAll(/\]\((?!\w+:)([^)]+)\)/g), ([, link]) => [page, link]),
  );
  expect(links).not.toEqual([]);
  expect(links.filter(([page, link]) => !resolves(page, link))).toEqual([]);
});

test('every page of the manual that code or a README names exists', () => {
  const mentions = git('grep', '--only-matching', '-I', '-E', 'docs/[A-Za-z/-]+[.]md', '--');
  expect(mentions.filter((mention) => !existsSync(join(repository, mention.split(':').at(-1))))).toEqual([]);
});
