import { basename, resolve } from 'node:path';
import { nameLike } from '../../assignment/list-tests.ts';
import { kattisRules } from './kattis.ts';
import type { Source } from './source.ts';
import type { Suite, Typed } from './suite.ts';

const INPUT = /(?<![a-z])in(put)?(?=s?(?![a-z]))/gi;
/** An .out beside one of the others is likely what some program printed. */
const OUTPUTS = ['ans', 'answer', 'expected', 'exp', 'out', 'output'];
const SECRET = /secret|hidden|private/i;
/** A Kattis problem keeps inputs and outputs here that are wrong on purpose. */
const INVALID = /(^|\/)invalid_\w+\//;

/** Inputs for stdin, each with its expected output: 1.in and 1.ans, input/1.txt and output/1.txt, and the like. */
export function importPairs(source: Source): Suite | undefined {
  const all = new Set(source.paths);
  const pairs = source.paths.flatMap((input) => {
    const last = [...input.matchAll(INPUT)].at(-1);
    if (!last || INVALID.test(input)) return [];
    const renamed = (word: string) => input.replace(INPUT, word);
    const names = [
      ...OUTPUTS.flatMap((word) => [
        input.slice(0, last.index) + word + input.slice(last.index + last[0].length),
        renamed(word),
      ]),
      ...OUTPUTS.map((word) => renamed(word).replace(new RegExp(`\\.${word}$`), '.out')),
    ];
    const [output, rival] = new Set(names.filter((path) => all.has(path)));
    return output ? { input, output, rival } : [];
  });
  if (pairs.length === 0) return undefined;

  const tests = new Map<string, Buffer>();
  const taken = new Set<string>();
  for (const { input, output } of pairs) {
    const folder = SECRET.test(`${basename(resolve(source.folder))}/${input}`) ? 'secret/' : '';
    const words = input
      .replace(/\.(in|input|txt)$/i, '')
      .split('/')
      .filter(
        (part, at, parts) => at === parts.length - 1 || !/^(data|tests?|in(put)?s?|secret)$/i.test(part),
      );
    const stem =
      folder + (nameLike(words.join('-').replace(/^in(put)?[-_.]?(?=\d)/i, '')).slice(0, 80) || 'test');
    let free = stem;
    for (let copy = 2; taken.has(nameLike(free).toLowerCase()); copy++) free = `${stem}-${copy}`;
    taken.add(nameLike(free).toLowerCase());
    tests.set(`${free}.in`, source.read(input)).set(`${free}.out`, source.read(output));
  }
  const isSecret = [...tests.keys()].map((path) => path.startsWith('secret/'));
  const rows = [
    ...(isSecret.includes(false) ? [{ find: '*.in' }] : []),
    ...(isSecret.includes(true) ? [{ find: 'secret/*.in', hidden: true }] : []),
  ];
  const [building, comparing] = [
    buildOf(source),
    source.has('problem.yaml') ? kattisRules(source) : undefined,
  ];
  return {
    layout: 'pairs',
    config: { ...building.keys, defaults: { points: 1, stdinOnly: true, ...comparing?.keys }, tests: rows },
    tests,
    notes: [
      building.note,
      `Each test is worth 1 point, and its input comes on stdin. Hidden tests: ${isSecret.filter(Boolean).length / 2}.`,
      ...pairs
        .filter(({ rival }) => rival)
        .slice(0, 1)
        .map(
          ({ output, rival }) => `Where there are two outputs, one is taken: ${output}, and not ${rival}.`,
        ),
      ...(comparing?.notes ?? [
        'Output is compared byte for byte. To allow for white space, add ignore: [whitespace] under defaults.',
      ]),
    ],
  };
}

function buildOf(source: Source): { keys: Typed; note: string } {
  const program = programOfMakefile(source);
  if (!program)
    return {
      keys: { languages: ['c', 'c++', 'java', 'python', 'javascript'] },
      note: 'Nothing says how a program is built, so students may use any of the languages.',
    };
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
