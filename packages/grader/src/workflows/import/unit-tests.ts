import { basename, posix, resolve } from 'node:path';
import { FRAMEWORK_NAMES, type FrameworkName } from '../../assignment/unit-tests.ts';
import { InputError } from '../../model/errors.ts';
import { FRAMEWORKS } from '../../select/frameworks/frameworks.ts';
import { folderOf, GENERATED, HEADERS, isWithin, matcher, someOf } from '../../select/paths.ts';
import type { Source } from './source.ts';
import type { Suite } from './suite.ts';

const TEST_FOLDER = /^((unit|hidden|secret|private|public|visible)[-_]?)?(tests?|testing|specs?)$/i;
const HIDDEN =
  /(^|[^a-zA-Z])(hidden|secret|private|HIDDEN|SECRET|PRIVATE)(?![a-z])|(Hidden|Secret|Private)(?![a-z])/;
/** Never part of the tests, even in their folder. */
const NOT_TESTS =
  /(^|\/)(solutions?|answers?|__pycache__)\/|(^|\/)(solution\w*\.\w+|makefile|cmakelists\.txt)$|\.(o|a|so|exe|class|pyc|vcx?proj|filters)$/i;
const CODE = /\.(c|cc|cpp|cxx|py|java)$/i;
const HELPER = /^(test|mock|stub|fake|helper|__init__)|(tests?|helpers?|utils?)\.\w+$/i;

/**
 * Test sources of a framework that mm knows. Their cases are listed later, by mm bless. Undefined if there are none, or
 * if `dataFiles` are given and no source names one of them.
 */
export function importUnitTests(source: Source, dataFiles?: readonly string[]): Suite | undefined {
  const paths = source.paths.filter((path) => !GENERATED.test(path) && !NOT_TESTS.test(path));
  const texts = new Map(paths.filter((path) => CODE.test(path)).map((path) => [path, source.peek(path)]));
  const usersOf = (name: FrameworkName) =>
    [...texts]
      .filter(
        ([path, text]) => FRAMEWORKS[name].isUsedBy(path, text) && !FRAMEWORKS[name].ownFiles?.test(path),
      )
      .map(([path]) => path);
  if (
    dataFiles &&
    !FRAMEWORK_NAMES.flatMap(usersOf).some((path) =>
      dataFiles.some((file) => texts.get(path)?.includes(file)),
    )
  )
    return undefined;
  const name = chooseFramework(source.folder, usersOf, [...texts.values()]);
  if (!name) return undefined;
  const users = usersOf(name);

  // Students get these files, so other code is copied only from a folder that is named as one for tests.
  const ownName = basename(resolve(source.folder));
  const isTestFolder = TEST_FOLDER.test(ownName);
  const testFolders = users.flatMap((path) => {
    const parts = path.split('/').slice(0, -1);
    const depth = parts.findIndex((part) => TEST_FOLDER.test(part));
    return depth >= 0 ? parts.slice(0, depth + 1).join('/') : isTestFolder ? '.' : [];
  });
  const isHelper = (path: string) =>
    users.some((user) => folderOf(user) === folderOf(path)) &&
    (HELPER.test(posix.basename(path)) || matcher([...HEADERS, '*.txt', '*.csv', '*.json', '*.dat'])(path));
  // The machine's own copy of a packaged C framework is used, since its library must match its headers.
  const keepsOwnFiles = !['criterion', 'cmocka', 'googletest'].includes(name);
  const copied = paths.filter((path) =>
    FRAMEWORKS[name].ownFiles?.test(path)
      ? keepsOwnFiles
      : users.includes(path) || isHelper(path) || testFolders.some((folder) => isWithin(path, folder)),
  );

  // The files keep their place in the project, since tests include and import by relative paths.
  const reachesUp = users.some(
    (path) => !path.includes('/') && /#\s*include\s*"\.\.\//.test(texts.get(path) ?? ''),
  );
  const prefix = isTestFolder && testFolders.includes('.') ? ownName : reachesUp ? 'tests' : '';
  const hidden = copied.filter((path) => HIDDEN.test(path));
  const placeOf = (path: string) => posix.join(hidden.includes(path) ? 'hidden' : 'visible', prefix, path);
  const others = copied.filter(
    (path) => !users.includes(path) && !hidden.includes(path) && !FRAMEWORKS[name].ownFiles?.test(path),
  );
  const notes = [
    `The tests are written for ${FRAMEWORKS[name].title}. They are laid over each project${prefix && ` as ${prefix}/`}, and replace the student's copies.`,
    hidden.length > 0 && `Hidden because of their names, and so in tests/hidden/: ${someOf(hidden)}.`,
    others.length > 0 &&
      `Students get these too, so check that none gives a solution away: ${someOf(others)}.`,
    name === 'unity' &&
      !copied.some((path) => posix.basename(path) === 'unity.c') &&
      `Unity itself is missing: ${FRAMEWORKS.unity.remedy}.`,
  ];
  return {
    layout: 'unit-tests',
    config: { unitTests: { framework: name }, tests: [] },
    tests: new Map(copied.map((path) => [placeOf(path), source.read(path)])),
    notes: notes.filter((note) => typeof note === 'string'),
  };
}

function chooseFramework(
  folder: string,
  usersOf: (name: FrameworkName) => string[],
  texts: readonly string[],
) {
  // pytest runs unittest's cases too. It is needed only if some test is not one of those.
  const needsPytest =
    usersOf('pytest').some((path) => !usersOf('unittest').includes(path)) ||
    texts.some((text) => /^(import pytest|from pytest |def test)/m.test(text));
  const used = FRAMEWORK_NAMES.filter((name) => usersOf(name).length > 0).filter(
    (name) => name !== (needsPytest && usersOf('pytest').length > 0 ? 'unittest' : 'pytest'),
  );
  if (used.length > 1)
    throw new InputError(
      `cannot import ${folder}: it has tests for ${used.map((name) => `${FRAMEWORKS[name].title} (${usersOf(name)[0]})`).join(' and ')}. Import a folder with one framework's`,
    );
  return used[0];
}
