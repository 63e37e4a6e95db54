import type { Source } from './source.ts';
import type { Typed } from './suite.ts';

interface Building {
  readonly keys: Typed;
  readonly note: string;
}

export const ANY_LANGUAGE: Building = {
  keys: { languages: ['c', 'c++', 'java', 'python', 'javascript'] },
  note: 'Nothing says how a program is built, so students may use any of the languages.',
};

/** How students' programs are built, for a suite that has no commands of its own. */
export function buildOf(source: Source): Building {
  const program = programOfMakefile(source);
  if (!program) return ANY_LANGUAGE;
  return {
    keys: { files: { project: true }, build: 'make', run: `./${program}` },
    note: `Each student's own Makefile builds their program, which is taken to be ./${program}.`,
  };
}

/** What the suite's Makefile builds, if that can be read from it. */
function programOfMakefile(source: Source): string | undefined {
  const text = (source.text('Makefile') || source.text('makefile')).replace(/#.*/g, '');
  const filled = text.replace(
    /\$[({](\w+)[)}]/g,
    (whole, name) => new RegExp(`^${name} *[:?]?= *(.*)`, 'm').exec(text)?.[1] ?? whole,
  );
  const names = [...filled.matchAll(/^all *: *([\w.-]+)|^([\w-]+) *:(?!=)|\s-o +([\w.-]+)/gm)].map((match) =>
    match.slice(1).find(Boolean),
  );
  return names.find((name) => name && !/^(all|default|build|clean|test|check|run)$|\.o$/.test(name));
}
