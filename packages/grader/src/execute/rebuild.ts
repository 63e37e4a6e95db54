import { parseCommand } from '../model/command.ts';
import type { Files } from '../model/files.ts';
import type { Tool } from '../sandbox/tools.ts';
import type { Plan } from '../select/plan.ts';

/** How a C or C++ program is built again, to see more of what it does. */
export interface Instrumentation {
  /** Given to the compiler after the build's own. */
  readonly options?: string;
  readonly optionsForClang?: string;
  /** The text of a C file that is linked in. */
  readonly library?: string;
  /** Makes it a library that is loaded at the start instead, so that nothing in the executable moves. */
  readonly isPreloaded?: boolean;
}

/** In the build's folder. */
export const PRELOADED = '.preloaded.so';

const FOLDER = '.mm-compilers';
const COMPILER = /^(gcc|g\+\+|cc|c\+\+|clang|clang\+\+)(-[\d.]+)?$/;

export const isCOrCPlusPlus = ({ origins, build }: Plan): boolean =>
  build.length > 0 && [...origins.keys()].some((path) => /\.(c|cc|cpp|cxx|c\+\+)$/.test(path));

/**
 * The same build, with debugging information and the instrumentation. The commands may be scripts or Makefiles, so
 * they stay as they are, and find a stand-in for each compiler first on PATH.
 */
export function instrumented(plan: Plan, tools: readonly Tool[], how: Instrumentation): Plan {
  const standIn = Buffer.from(standInFor(how));
  const compilers = tools.filter(({ name }) => COMPILER.test(name));
  return {
    ...plan,
    appended: [],
    files: new Map([
      ...plan.files,
      ...compilers.map(({ name }) => [`${FOLDER}/${name}`, standIn] as const),
      [`${FOLDER}/library.c`, Buffer.from(how.library ?? '')],
    ]),
    build: plan.build.map(({ line }) =>
      parseCommand(`export MM_PATH="$PATH" PATH="$HOME/${FOLDER}:$PATH"; ${line}`),
    ),
  };
}

function standInFor({ options = '', optionsForClang = '', library, isPreloaded }: Instrumentation): string {
  const made = isPreloaded ? `-shared -o "$HOME/${PRELOADED}"` : '-c -o "$TMPDIR/library.o"';
  return `#!/bin/sh
PATH=$MM_PATH
compiler=$(basename "$0")
options="-w -g -gdwarf-4 ${options}"
case $($compiler --version) in *clang*) options="$options ${optionsForClang}" ;; esac
case " $* " in *" -m32 "*) bits=-m32 ;; esac
case " $* " in *" -c "* | *" -E "* | *" -S "* | *" -r "* | *" -shared "*) exec $compiler "$@" $options ;; esac
${library ? `$compiler $bits -w -O1 -fPIC -x c "$HOME/${FOLDER}/library.c" ${made}` : ''}
exec $compiler "$@" $options ${library && !isPreloaded ? '-x none "$TMPDIR/library.o"' : ''}
`;
}

export const withoutSources = (built: Files): Files =>
  new Map(
    [...built].filter(([path]) => !path.startsWith(`${FOLDER}/`) && !/\.(c|cc|cpp|h|hpp|o)$/.test(path)),
  );
