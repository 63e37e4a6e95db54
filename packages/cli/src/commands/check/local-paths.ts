import { statSync } from 'node:fs';
import { isAbsolute, join, relative } from 'node:path';
import type { SubmissionResult } from '@mm/grader';

/** The file that a compiler's message is about, at the start of a line or in a chain of includes. */
const IN_BUILD_LOG = /(?<=^|^In file included from |^ +from )(?!In file included from )[^\s:][^:\n]*(?=:)/gm;
/** The place of a failed assertion, such as `tests/test_stack.c:12`. */
const IN_ASSERTION = /[^\s:]+(?=:\d)/g;
const IN_NOTE = /[^\s,;]+\.\w+/g;

/**
 * A result names files from the top of the work, which may be starter/ or somewhere else entirely. This gives a copy in
 * which they open from the working folder, as editors and terminals expect of `file:line`.
 */
export function withLocalPaths(
  result: SubmissionResult,
  workFolder: string | undefined,
  assignmentFolder: string,
): SubmissionResult {
  if (workFolder === undefined) return result;
  const local = (file: string) => fromHere(join(workFolder, file));
  const inBuildLog = (path: string) => {
    const file = submittedFileAt(path, result.files);
    if (file) return local(file);
    const given = join(assignmentFolder, path);
    return isFile(given) ? fromHere(given) : path;
  };
  // Unit tests are built as if they were in the student's project.
  const withTestPaths = (text: string) =>
    text.replace(IN_ASSERTION, (path) => {
      const given = join(assignmentFolder, 'tests/visible', path);
      return isFile(given) ? fromHere(given) : path;
    });
  const placed = withFiles(result, local);
  return {
    ...placed,
    tests: placed.tests.map((test) => ({
      ...test,
      reason: test.reason && withTestPaths(test.reason),
      message: test.message && withTestPaths(test.message),
    })),
    causes: placed.causes?.map((cause) => ({ ...cause, heading: withTestPaths(cause.heading) })),
    files: result.files.map(local),
    buildLog: result.buildLog?.replace(IN_BUILD_LOG, inBuildLog),
    notes: result.notes?.map((note) => ({
      ...note,
      text: note.text.replace(IN_NOTE, (word) => (isFile(join(workFolder, word)) ? local(word) : word)),
    })),
  };
}

/** An absolute path that is outside the working folder stays absolute, which is easier to read than a row of `../`. */
function fromHere(path: string): string {
  const near = relative('.', path);
  return isAbsolute(path) && near.startsWith('../') ? path : near;
}

/** The build runs in a folder named `work`, without the files' common parent, and may change the case of their names. */
function submittedFileAt(buildPath: string, files: readonly string[]): string | undefined {
  const tail = `/${buildPath.replace(/^\/.*?\/work\/|^\.\//, '').toLowerCase()}`;
  return files
    .filter((file) => `/${file.toLowerCase()}`.endsWith(tail))
    .sort((a, b) => a.length - b.length)[0];
}

/** Every place in a result has a `file` and a `line`. So has a difference, but its file is one that the program writes. */
function withFiles<T>(value: T, rename: (file: string) => string): T {
  if (Array.isArray(value)) return value.map((each) => withFiles(each, rename)) as T;
  if (typeof value !== 'object' || value === null || 'stream' in value) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, each]) => [
      key,
      key === 'file' && typeof each === 'string' ? rename(each) : withFiles(each, rename),
    ]),
  ) as T;
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    // Any text of a message is tried as a path, and some is too long for one.
    return false;
  }
}
