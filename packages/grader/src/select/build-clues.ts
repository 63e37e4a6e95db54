import type { BuildClues } from '../model/facts.ts';

const MAX_MATCHES = 100;

/** Reads the messages of gcc, clang, ld, lld and Apple's ld. */
export function parseBuildErrors(messages: string): BuildClues {
  const lines = messages.split('\n').filter((line) => line.length < 2000 && !/^ *\d* \|/.test(line));
  const all = (pattern: RegExp) =>
    [...new Set(lines.flatMap((line) => pattern.exec(line)?.slice(1).find(Boolean) ?? []))].slice(
      0,
      MAX_MATCHES,
    );
  // Of `List::push(int)`, the sources hold `push` as a word.
  const lastWord = (name: string) => /\w+(?=\W*$)/.exec(name.replace(/[([<].*/, ''))?.[0] ?? name;
  const compileErrors = lines.filter((line) => /:\d+: (fatal )?error/.test(line)).length;
  return {
    compileErrors,
    faulty:
      compileErrors > 0
        ? all(
            /^(?:\.\/)?(.+?):\d+(?::\d+)?: (?:fatal )?error|^(?:In file included| +) from (?:\.\/)?(.+?):\d+/,
          )
        : [],
    undefinedNames: all(
      /undefined reference to [`'‘](.+)['’]|undefined symbol: (.+)|^ +"_?(.+)", referenced from/,
    ).map(lastWord),
    duplicateNames: all(/multiple definition of [`'‘](.+?)['’]|duplicate symbol:? '?_?([^']+)/).map(lastWord),
    notFound: all(
      /fatal error: (?:(.+): No such file|'(.+)' file not found)|(?:cannot find|unable to find library|library not found for) (-l[\w+.-]+)|^(?:make(?:\[\d+\])?|\/bin\/sh: \d+): ([\w+-][\w.+-]*): (?:No such file or directory|(?:Command )?not found)$/,
    )[0],
  };
}
