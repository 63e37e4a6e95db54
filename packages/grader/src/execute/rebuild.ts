import { parseCommand } from '../model/command.ts';
import type { Files } from '../model/files.ts';
import type { Tool } from '../sandbox/tools.ts';
import type { Plan } from '../select/plan.ts';
import { type Artifacts, artifactsOf } from './launchers/artifacts.ts';

/** How a C or C++ program is built again, to see more of what it does. */
export interface Instrumentation {
  /** Given to the compiler after the build's own. */
  readonly options?: string;
  readonly optionsForClang?: string;
  /** Options of the build's own that are left out, for those that no later option can undo. */
  readonly without?: readonly string[];
  /** The text of a C file that is linked in. */
  readonly library?: string;
  /** Makes it a library that is loaded at the start instead, so that nothing in the executable moves. */
  readonly isPreloaded?: boolean;
}

/** In the build's folder. */
const PRELOADED = '.preloaded.so';

const FOLDER = '.mm-compilers';
const COMPILER = /^(gcc|g\+\+|cc|c\+\+|clang|clang\+\+)(-[\d.]+)?$/;

export const isCOrCPlusPlus = ({ origins, build }: Plan): boolean =>
  build.length > 0 && [...origins.keys()].some((path) => /\.(c|cc|cpp|cxx|c\+\+)$/.test(path));

/**
 * The same build, with debugging information and the instrumentation. The commands may be scripts or Makefiles, so
 * they stay as they are, and find a wrapper script for each compiler first on PATH.
 */
export function instrumented(plan: Plan, tools: readonly Tool[], how: Instrumentation): Plan {
  const wrapper = Buffer.from(compilerWrapper(how));
  const compilers = tools.filter(({ name }) => COMPILER.test(name));
  return {
    ...plan,
    // The unit-test framework reads the student's memory in its assertions, so it must be instrumented too.
    precompile: undefined,
    files: new Map([
      ...plan.files,
      ...compilers.map(({ name }) => [`${FOLDER}/${name}`, wrapper] as const),
      [`${FOLDER}/library.c`, Buffer.from(how.library ?? '')],
    ]),
    build: plan.build.map(({ line }) =>
      parseCommand(`export MM_BUILD="$PWD" MM_PATH="$PATH" PATH="$PWD/${FOLDER}:$PATH"; ${line}`),
    ),
  };
}

function compilerWrapper({
  options = '',
  optionsForClang = '',
  without = [],
  library,
  isPreloaded,
}: Instrumentation): string {
  const made = isPreloaded ? `-shared -o "$MM_BUILD/${PRELOADED}"` : '-c -o "$TMPDIR/library.o"';
  return `#!/bin/sh
PATH=$MM_PATH
compiler=$(basename "$0")
options="-w -g -gdwarf-4 ${options}"
case $($compiler --version) in *clang*) options="$options ${optionsForClang}" ;; esac
${without.length > 0 ? `for word; do shift; case $word in ${without.join('|')}) ;; *) set -- "$@" "$word" ;; esac; done` : ''}
case " $* " in *" -m32 "*) bits=-m32 ;; esac
case " $* " in *" -c "* | *" -E "* | *" -S "* | *" -r "* | *" -shared "*) exec $compiler "$@" $options ;; esac
${library ? `$compiler $bits -w -O1 -fPIC -x c "$MM_BUILD/${FOLDER}/library.c" ${made}` : ''}
exec $compiler "$@" $options ${library && !isPreloaded ? '-x none "$TMPDIR/library.o"' : ''}
`;
}

/** An instrumented program is run many times over, so it leaves all sources and objects behind. */
export function instrumentedArtifacts(built: Files, given: Files): Artifacts {
  const minimal = new Map(
    [...built].filter(([path]) => !path.startsWith(`${FOLDER}/`) && !/\.(c|cc|cpp|h|hpp|o)$/.test(path)),
  );
  return {
    ...artifactsOf(built, given),
    withDriver: minimal,
    minimal,
    preloads: built.has(PRELOADED) ? [PRELOADED] : [],
  };
}
