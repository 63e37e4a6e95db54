import { posix } from 'node:path';
import type { Assignment } from '../assignment/assignment.ts';
import { InputError } from '../model/errors.ts';
import { filesWithin } from '../model/files.ts';
import type { Note } from '../model/results.ts';
import { asOperand } from './lay-out.ts';
import { backupMarks, folderOf, HEADERS, isWithin, matcher, someOf, sortBy } from './paths.ts';
import { commandLinesOf, commandsOf, type Plan, toolsOf } from './plan.ts';
import type { SourceTree } from './source-tree.ts';
import type { Wanted } from './wanted.ts';

/** What an earlier build left. make would take it for up to date, and the grade would be of older code. */
const BUILT = /\.(o|obj|a|so|dylib|exe|class|pyc|gch)$|(^|\/)CMakeCache\.txt$/i;
const NATIVE_PROGRAM = /^(7f454c46|cffaedfe|cafebabe)/;
const LIBRARY = /\.(a|so|dylib)$/i;

/** For `files.project`: the student's whole project as it is laid out, less what a build made. */
export function projectPlan(
  assignment: Assignment,
  tree: SourceTree,
  { driver }: Wanted,
): { plan: Plan; notes: Note[] } {
  const isBuilt = (path: string) =>
    BUILT.test(path) ||
    NATIVE_PROGRAM.test(tree.files.get(path)?.toString('hex', 0, 4) ?? '') ||
    (path.endsWith('.d') && /^\S+\.o ?:/.test(tree.text(path)));
  const kept = tree.paths.filter((path) => !isBuilt(path));
  const { top, wrapper, rivals } = topOf(kept, commandLinesOf(assignment).join('\n'));
  const chosen = kept.filter((path) => isWithin(path, top));
  const origins = new Map(
    chosen.map((path) => [posix.join(wrapper, posix.relative(`/${top}`, `/${path}`)), path]),
  );
  const places = [...origins.keys()];
  const sources = places.filter(matcher(assignment.config.files.sources));
  const folders = new Set(places.filter(matcher(HEADERS)).map(folderOf));
  const libraries = tree.paths.filter((path) => LIBRARY.test(path) && isWithin(path, top));
  const notes = [
    rivals.length > 0 &&
      `${someOf(rivals)} could also be the project; ${top === '.' ? 'the top folder' : top} was graded`,
    libraries.length > 0 && `${someOf(libraries)} was left out, since everything is built from source`,
  ];
  return {
    plan: {
      chosen,
      files: new Map([
        ...[...origins].map(([place, path]) => [place, tree.files.get(path) as Buffer] as const),
        ...filesWithin('driver', driver.files),
      ]),
      origins,
      ...commandsOf(assignment.config),
      appended: assignment.config.checks.flatMap(({ append }) => append ?? []),
      values: {
        sources: sources.map(asOperand),
        includes: [...folders].map((folder) => `-I${asOperand(folder)}`),
        header: [],
      },
      tools: toolsOf(assignment),
      optionalTools: [],
      isOwnScript: false,
      isProject: true,
    },
    notes: notes.flatMap((text) => (text ? { kind: 'file-passed-over', text } : [])),
  };
}

/**
 * The project's top is the outermost folder that has something which the commands name. When all the work lay in one
 * folder, such as src/, that was taken for wrapping and is gone. The commands then tell which `wrapper` to put back.
 */
function topOf(
  paths: readonly string[],
  commands: string,
): { top: string; wrapper: string; rivals: string[] } {
  const words = commands
    .split(/[\s;&|<>"'=:()]+/)
    .map((word) => word.replace(/^\.\/|\/$/g, ''))
    .filter((word) => /\w/.test(word));
  const named = new Set([
    ...words,
    ...(words.includes('make') ? ['Makefile', 'makefile', 'GNUmakefile'] : []),
    ...(words.includes('cmake') ? ['CMakeLists.txt'] : []),
  ]);
  const tops = new Set<string>();
  for (const parts of paths.map((path) => path.split('/'))) {
    for (let start = 0; start < parts.length; start++) {
      const isNamed = (_: string, at: number) =>
        at >= start && named.has(parts.slice(start, at + 1).join('/'));
      if (parts.some(isNamed)) tops.add(parts.slice(0, start).join('/') || '.');
    }
  }
  const marksOf = (folder: string) => [
    backupMarks(`${folder}/x`),
    folder === '.' ? 0 : folder.split('/').length,
  ];
  const [top = '.', ...others] = sortBy([...tops], marksOf);
  const tied = others.filter((other) => String(marksOf(other)) === String(marksOf(top)));
  if (tied.length > 0)
    throw new InputError(
      `cannot tell which of these is the project: ${someOf([top, ...tied])}. Hand in only one of them`,
    );

  const entered = /(?:^|\s)(?:cd|-C) +(?:\.\/)?(\w[\w.-]*)/.exec(commands)?.[1];
  const isThere = (word: string) => paths.some((path) => `${path}/`.startsWith(`${posix.join(top, word)}/`));
  const lost =
    tops.size > 0
      ? []
      : words.flatMap((word) =>
          paths.filter((path) => word.endsWith(`/${path}`)).map((path) => word.slice(0, -path.length)),
        );
  const isMade = new RegExp(`(mkdir|-B)( +-p)? +(\\./)?${entered?.replaceAll('.', '\\.')}`).test(commands);
  const wrapper =
    entered && !isMade && !isThere(entered)
      ? entered
      : (lost.find((folder) => /^\w/.test(folder) && !folder.includes('..')) ?? '');
  return {
    top,
    wrapper,
    rivals: others.filter((other) => !isWithin(other, top) && backupMarks(`${other}/x`) === 0),
  };
}
