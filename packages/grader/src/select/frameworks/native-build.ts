import { posix } from 'node:path';
import { quote } from '../../model/command.ts';
import { HARNESS, type Project, type Recipe } from './framework.ts';
import { definesMain, includedSources } from './native-sources.ts';

/** One executable holds every test file, since crashes and repairs are traced in a single one. */
export const EXECUTABLE = './mm-tests';

export const NATIVE_TOOLS = ['gcc', 'g++', 'objcopy', 'nm', 'ar'];

/** An archive, so that the linker takes only those of its objects that the tests need. */
const OPTIONAL = `${HARNESS}/optional.a`;

/** A source file that is not the student's. */
export interface TestUnit {
  readonly path: string;
  /**
   * A `program` is a test file that is meant to be linked on its own. `support` is our harness or the framework's code,
   * which is the same for every student and so is compiled once. The default is a test file that is always linked.
   */
  readonly role?: 'program' | 'support';
  readonly options?: string;
  /** The arguments of objcopy, to rename the object's symbols. */
  readonly objcopy?: string;
}

/** Builds `EXECUTABLE` from the student's sources and these units. `harness` holds our own files, by name. */
export function nativeRecipe(
  project: Project,
  harness: Recipe['harness'],
  units: readonly TestUnit[],
  libraries = '',
): Recipe {
  const lines = units.flatMap((unit, index) =>
    unit.role === 'support' ? compileUnit(project, unit, index, project.headerFolders.ofTests) : [],
  );
  return {
    harness: { ...harness, 'build.sh': buildScript(project, units, libraries) },
    precompile: lines.length > 0 ? { harness, line: lines.join(' && ') } : undefined,
    build: [`sh ${HARNESS}/build.sh`],
    run: EXECUTABLE,
  };
}

function buildScript(project: Project, units: readonly TestUnit[], libraries: string): string {
  const { options, sources, tests, headerFolders } = project;
  const folders = [...headerFolders.ofTests, ...headerFolders.ofStudent];

  // A student's file is linked only if it is needed when it has a main of its own, or when a test includes its text.
  const included = includedSources([...tests.values(), ...sources.values()]);
  const ofStudent = [...sources].map(([path, bytes], index) => {
    const object = `mm-${index}.o`;
    const line = compile(project, path, object, folders);
    const archive = `objcopy --localize-symbol=main ${object} && ar rc ${OPTIONAL} ${object}`;
    return definesMain(bytes) || included.has(posix.basename(path))
      ? { line: `${line} && ${archive} || true`, linked: [] }
      : { line, linked: [object] };
  });
  const programCount = units.filter(({ role }) => role === 'program').length;
  const ofTests = units.map((unit, index) => {
    const line = compileUnit(project, unit, index, folders);
    if (unit.role === 'support') return `[ -f ${objectOf(unit, index)} ] || { ${line}; } || exit 1`;
    return `${line} || ${unit.role === 'program' && programCount > 1 ? 'true' : 'exit 1'}`;
  });

  // A test replaces a function with a mock by defining __wrap_NAME.
  const mocked = new Set(
    [...tests.values()].flatMap((bytes) => String(bytes).match(/(?<=\b__wrap_)\w+/g) ?? []),
  );
  const linker = [...sources.keys(), ...units.map(({ path }) => path)].every(isC) ? 'gcc' : 'g++';
  const objects = [`${HARNESS}/shared-*.o`, '"$@"', ...ofStudent.flatMap(({ linked }) => linked)];
  const link = [
    `${linker} ${options.any} -o ${EXECUTABLE} ${objects.join(' ')} ${OPTIONAL}`,
    ...[...mocked].map((name) => `-Wl,--wrap=${name}`),
    `${options.link} ${libraries} -lm -pthread`,
  ];
  return [
    'set -e',
    `ar rc ${OPTIONAL}`,
    ...ofStudent.map(({ line }) => line),
    ...ofTests,
    `link() { ${link.join(' ')}; }`,
    programCount > 1 ? LINK_SEVERAL : `link ${programCount === 1 ? `${HARNESS}/program-*.o` : ''}`,
    // Whatever the build leaves is written again for every case.
    `rm -r ${HARNESS}`,
    '',
  ].join('\n');
}

const isC = (path: string) => /\.c$/i.test(path);

const objectOf = ({ role }: TestUnit, index: number) =>
  `${HARNESS}/${role === 'program' ? 'program' : 'shared'}-${index}.o`;

function compileUnit(project: Project, unit: TestUnit, index: number, folders: readonly string[]): string {
  const object = objectOf(unit, index);
  const line = compile(project, unit.path, object, folders, `-w ${unit.options ?? ''}`);
  return unit.objcopy ? `${line} && objcopy ${unit.objcopy} ${object}` : line;
}

function compile({ options }: Project, path: string, object: string, folders: readonly string[], more = '') {
  const compiler = isC(path) ? `gcc -x c ${options.c}` : 'g++ -std=gnu++17 -fsigned-char -Wall -gdwarf-4';
  // With -I, a student's string.h or assert.h would take the place of the system's.
  const search = [...folders, '.'].map((folder) => `-iquote ${quote(folder)} -idirafter ${quote(folder)}`);
  const source = quote(/^\w/.test(path) ? path : `./${path}`);
  return `${compiler} ${options.any} -I${HARNESS} ${search.join(' ')} ${more} -c ${source} -o ${object}`;
}

/**
 * Files that are meant as separate programs may define the same names, so those are made local to each. And one that
 * does not compile or link, as when the student has yet to write a function, costs only its own cases.
 */
const LINK_SEVERAL = `set -- ${HARNESS}/program-*.o
[ -f "$1" ] || exit 1
repeated=$(nm -P -g "$@" | awk '$2 ~ /^[TDBR]$/ && seen[$1]++ == 1 { print "-L" $1 }')
for object; do objcopy $repeated "$object"; done
if ! link "$@" 2>/dev/null; then
  for object; do shift; link "$object" && set -- "$@" "$object"; done
  [ $# -gt 0 ] || exit 1
  link "$@"
fi`;
