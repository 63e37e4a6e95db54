import { nameLike } from '../../assignment/list-tests.ts';

export interface Pair {
  readonly input: string;
  readonly output: string;
  /** A second file that could be the expected output. */
  readonly rival?: string;
}

/** The word that marks an input: on its own, or as the later part of a name such as testInput. */
const INPUT =
  /(?:(?<![a-zA-Z])|(?<=[a-z])(?=I))(?:std|Std|STD)?(?:[Ii]n(?:put)?|IN(?:PUT)?)(?=[sS]?(?![a-zA-Z]))/g;
const EXPECTED_OUTPUT = ['output', 'out', 'stdout'].flatMap((word) =>
  ['_', '-', '.', ''].flatMap((joint) => [`expected${joint}${word}`, `${word}${joint}expected`]),
);
/** In order of preference: an .out beside one of the others is likely what some program printed. */
const OUTPUTS = ['ans', 'answer', ...EXPECTED_OUTPUT, 'expected', 'exp', 'out', 'output', 'stdout'];

/** Inputs with their expected outputs: 1.in and 1.ans, input/1.txt and output/1.txt, and the like, in any letter case. */
export function findPairs(paths: readonly string[]): Pair[] {
  const exact = new Set(paths);
  const byLowerCase = new Map(paths.map((path) => [path.toLowerCase(), path]));
  return paths.flatMap((input) => {
    const last = [...input.matchAll(INPUT)].at(-1);
    if (!last) return [];
    const renamed = (word: string) => input.replace(INPUT, word);
    const names = [
      ...OUTPUTS.flatMap((word) => [
        input.slice(0, last.index) + word + input.slice(last.index + last[0].length),
        renamed(word),
      ]),
      ...OUTPUTS.map((word) => renamed(word).replace(/\.\w+$/, '.out')),
    ];
    const [output, rival] = new Set(
      names.flatMap((name) => (exact.has(name) ? name : (byLowerCase.get(name.toLowerCase()) ?? []))),
    );
    return output ? { input, output, rival } : [];
  });
}

/** Gives a function that turns an input's path into a path under tests/, without extension, that no other test has. */
export function stemAllocator(): (input: string, folder: '' | 'secret/') => string {
  const taken = new Set<string>();
  const copies = new Map<string, number>();
  return (input, folder) => {
    const words = input
      .replace(/\.(in|input|stdin|txt)$/i, '')
      .split('/')
      .filter(
        (part, at, parts) => at === parts.length - 1 || !/^(data|tests?|in(put)?s?|secret)$/i.test(part),
      );
    const stem =
      folder + (nameLike(words.join('-').replace(/^in(put)?[-_.]?(?=\d)/i, '')).slice(0, 80) || 'test');
    let free = stem;
    while (taken.has(nameLike(free).toLowerCase())) {
      copies.set(stem, (copies.get(stem) ?? 1) + 1);
      free = `${stem}-${copies.get(stem)}`;
    }
    taken.add(nameLike(free).toLowerCase());
    return free;
  };
}
