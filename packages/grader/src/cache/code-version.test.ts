import { expect, test } from 'vitest';
import { tree } from '../../../../test/support/tree.ts';
import { hashOfCodeIn } from './code-version.ts';

test('the version follows the code, wherever it is installed, and not its tests or types', () => {
  const code = { 'index.js': 'a', 'deep/runner.c': 'b' };
  const versionWith = (more) => hashOfCodeIn(tree({ ...code, ...more }));
  expect(versionWith({ 'index.d.ts': 'c', 'a.test.ts': 'd' })).toBe(versionWith({}));
  expect(new Set([{}, { 'index.js': 'c' }, { 'deep/runner.c': 'c' }].map(versionWith)).size).toBe(3);
});
