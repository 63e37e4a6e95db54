import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { hashFiles } from '../model/hash.ts';
import { once } from '../model/memoize.ts';

/**
 * Any change to the grader may change a fact or its shape, so its version for caching is a hash of its own code. That
 * is the bundle's folder in a built package, and src/ when it runs from source.
 */
export const codeVersion = once((): string => {
  const file = fileURLToPath(import.meta.url);
  return hashOfCodeIn(file.endsWith('.ts') ? dirname(dirname(file)) : dirname(file));
});

export function hashOfCodeIn(folder: string): string {
  const paths = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter(
    (path) => /\.(m?js|ts|c|h|py|java)$/.test(path) && !/\.(test|d)\.ts$/.test(path),
  );
  return hashFiles(new Map(paths.sort().map((path) => [path, readFileSync(join(folder, path))])));
}
