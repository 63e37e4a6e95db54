import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { expect, test } from 'vitest';
import { repository } from './support/mm.ts';
import { tree } from './support/tree.ts';

const PACKAGES = ['heap', 'quotedb', 'grader', 'cli'];

test('a release of a bundled package releases the command too, and nothing else', async () => {
  const manifests = PACKAGES.map((name) => `packages/${name}/package.json`);
  const copied = [
    'package.json',
    'pnpm-workspace.yaml',
    '.changeset/config.json',
    'apps/viewer/package.json',
  ];
  const read = (root, path) => readFileSync(join(root, path), 'utf8');
  const cwd = tree({
    ...Object.fromEntries([...copied, ...manifests].map((path) => [path, read(repository, path)])),
    '.changeset/one.md': '---\n"@mm/grader": patch\n---\n\nMend a verdict.\n',
  });
  await execa(process.execPath, [join(repository, 'scripts/version-packages.js')], { cwd });

  const version = (root, name) => JSON.parse(read(root, `packages/${name}/package.json`)).version;
  expect(PACKAGES.filter((name) => version(cwd, name) !== version(repository, name))).toEqual([
    'grader',
    'cli',
  ]);
  expect(read(cwd, 'packages/cli/CHANGELOG.md')).toContain('Mend a verdict.');
});
