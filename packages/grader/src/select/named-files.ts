import type { Assignment } from '../assignment/assignment.ts';
import { InputError } from '../model/errors.ts';
import type { Files } from '../model/files.ts';
import { LANGUAGES } from './languages.ts';
import { HEADERS, matcher, nameOf } from './paths.ts';
import { SourceTree } from './source-tree.ts';

/**
 * An instructor can override the automatic choice by naming a student's files in marks.csv. This removes whatever
 * could be chosen in their place: other files of the same name and, if a source was named, every other source that no
 * named file or header #includes. Throws an InputError unless each name matches exactly one file.
 */
export function keepNamedFiles({ config }: Assignment, files: Files, names: readonly string[]): Files {
  const tree = new SourceTree(files);
  const named = names.map((name) => {
    const suffix = `/${name.replaceAll('\\', '/').replace(/^\.?\//, '')}`.toLowerCase();
    const found = files.has(name)
      ? [name]
      : tree.paths.filter((path) => `/${path}`.toLowerCase().endsWith(suffix));
    if (found[0] && found.length === 1) return found[0];
    const problem = found[0]
      ? `could be ${found.join(' or ')}`
      : `is not in the submission: ${tree.describe()}`;
    throw new InputError(`marks.csv names "${name}", which ${problem}`);
  });
  const isSource = matcher([
    ...config.files.sources,
    ...config.languages.flatMap((name) => LANGUAGES[name].sources),
  ]);
  const included = tree.includedBy([...named, ...tree.paths.filter(matcher(HEADERS))]);
  const isAlternative = (path: string) =>
    named.some((other) => nameOf(other) === nameOf(path)) ||
    (isSource(path) && named.some(isSource) && !included.has(nameOf(path)));
  return new Map([...files].filter(([path]) => named.includes(path) || !isAlternative(path)));
}
