import { posix } from 'node:path';
import { quote } from '../../model/command.ts';
import { HARNESS, type Project } from './framework.ts';

/** One executable holds every test file, since crashes and repairs are traced in a single one. */
export const EXECUTABLE = './mm-tests';

export const NATIVE_TOOLS = ['gcc', 'g++', 'objcopy', 'nm', 'ar'];
export const NATIVE_SOURCES = ['*.c', '*.cpp', '*.cc', '*.cxx'];

export const withoutComments = (text: string): string =>
  text.replace(/("(?:[^"\\\n]|\\.)*")|\/\*[\s\S]*?\*\/|\/\/.*/g, (_, string = ' ') => string);

export const definesMain = (bytes?: Buffer): boolean =>
  /\bmain\s*\([^;{]*\)\s*\{/.test(withoutComments(String(bytes)));

export const isNativeSource = (path: string): boolean => /\.(c|cc|cpp|cxx)$/i.test(path);

export const includes = (header: string) => (path: string, text: string) =>
  isNativeSource(path) && new RegExp(String.raw`^\s*#\s*include\s*[<"](.*/)?${header}[>"]`, 'm').test(text);

/** A source file of the tests or of the harness. */
export interface TestUnit {
  readonly path: string;
  readonly options?: string;
  /** The arguments of objcopy, to rename the object's symbols. */
  readonly objcopy?: string;
  /** Set for a file that is meant to be a test program of its own. */
  readonly isProgram?: boolean;
}

/** The test files that are compiled. One that another includes is compiled as part of that. */
export const compiledTests = ({ tests }: Project): string[] =>
  [...tests.keys()].filter((path) => isNativeSource(path) && !isIncluded(path, tests.values()));

function isIncluded(path: string, texts: Iterable<Buffer>): boolean {
  const included = [...texts].flatMap((bytes) => [
    ...withoutComments(String(bytes)).matchAll(/^\s*#\s*include\s*["<](.+\.c\w*)[">]/gm),
  ]);
  return included.some(([, name = '']) => posix.basename(name) === posix.basename(path));
}

/** A shell script that builds `EXECUTABLE` from the student's sources and these units. */
export function nativeBuild(project: Project, units: readonly TestUnit[], libraries = ''): string {
  const { options, sources, tests } = project;
  const isC = (path: string) => /\.c$/i.test(path);
  // With -I, a student's string.h or assert.h would take the place of the system's.
  const search = [...project.includes, '.']
    .map((folder) => `-iquote ${quote(folder)} -idirafter ${quote(folder)}`)
    .join(' ');
  const compile = (path: string, object: string, more = '') =>
    `${isC(path) ? `gcc -x c ${options.c}` : 'g++ -std=gnu++17 -fsigned-char -Wall -gdwarf-4'} ${options.any} -I${HARNESS} ${search} ${more} -c ${quote(/^\w/.test(path) ? path : `./${path}`)} -o ${object}`;

  // A student's file is linked only if it is needed when it has a main of its own, or when a test includes its text.
  const own = [...sources].map(([path, bytes], index) => {
    const object = `mm-${index}.o`;
    const isOptional = definesMain(bytes) || isIncluded(path, [...tests.values(), ...sources.values()]);
    const archive = `objcopy --localize-symbol=main ${object} && ar rc ${HARNESS}/optional.a ${object}`;
    return isOptional
      ? { line: `${compile(path, object)} && ${archive} || true`, linked: [] }
      : { line: compile(path, object), linked: [object] };
  });
  const hasSeveralPrograms = units.filter(({ isProgram }) => isProgram).length > 1;
  const ofTests = units.map(({ path, options: more = '', objcopy, isProgram }, index) => {
    const object = `${HARNESS}/${isProgram ? 'program' : 'shared'}-${index}.o`;
    const line = `${compile(path, object, `-w ${more}`)}${objcopy ? ` && objcopy ${objcopy} ${object}` : ''}`;
    return `${line} || ${isProgram && hasSeveralPrograms ? 'true' : 'exit 1'}`;
  });

  // A test replaces a function with a mock by defining __wrap_NAME.
  const mocked = new Set(
    [...tests.values()].flatMap((bytes) => String(bytes).match(/(?<=\b__wrap_)\w+/g) ?? []),
  );
  const linker = [...sources.keys(), ...units.map(({ path }) => path)].every(isC) ? 'gcc' : 'g++';
  const objects = [`${HARNESS}/shared-*.o`, '"$@"', ...own.flatMap(({ linked }) => linked)];
  const link = [
    `${linker} ${options.any} -o ${EXECUTABLE} ${objects.join(' ')} ${HARNESS}/optional.a`,
    ...[...mocked].map((name) => `-Wl,--wrap=${name}`),
    `${options.link} ${libraries} -lm -pthread`,
  ];
  return [
    'set -e',
    `ar rc ${HARNESS}/optional.a`,
    ...own.map(({ line }) => line),
    ...ofTests,
    `link() { ${link.join(' ')}; }`,
    hasSeveralPrograms
      ? LINK_SEVERAL
      : `link ${units.some(({ isProgram }) => isProgram) ? `${HARNESS}/program-*.o` : ''}`,
    `rm ${HARNESS}/*.[oa]`,
    '',
  ].join('\n');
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
