import { parse } from 'yaml';
import * as z from 'zod';
import { nameLike } from '../../assignment/list-tests.ts';
import type { Source } from './source.ts';
import type { Row, Suite, Typed } from './suite.ts';

const INPUT = /(?<![a-z])in(put)?(?=s?(?![a-z]))/gi;
const OUTPUTS = ['out', 'ans', 'output', 'expected', 'answer', 'exp'];
const SECRET = /(^|\/)(secret|hidden|private)[^/]*\//i;

/** Inputs for stdin, each with its expected output: 1.in and 1.ans, input/1.txt and output/1.txt, and the like. */
export function importPairs(source: Source): Suite | undefined {
  const all = new Set(source.paths);
  const pairs = source.paths.flatMap((input) => {
    const last = [...input.matchAll(INPUT)].at(-1);
    const names = OUTPUTS.flatMap((word) => [
      last ? input.slice(0, last.index) + word + input.slice(last.index + last[0].length) : input,
      input.replace(INPUT, word),
      input.replace(INPUT, word).replace(new RegExp(`\\.${word}$`), '.out'),
    ]);
    const output = names.find((path) => path !== input && all.has(path));
    return output ? { input, output } : [];
  });
  if (pairs.length === 0) return undefined;

  const tests = new Map<string, Buffer>();
  const taken = new Set<string>();
  for (const { input, output } of pairs) {
    const folder = SECRET.test(input) ? 'secret/' : '';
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
    source.has('problem.yaml') ? kattisRules(source.text('problem.yaml')) : undefined,
  ];
  return {
    layout: 'pairs',
    config: { ...building.keys, defaults: { points: 1, stdin: true, ...comparing?.keys }, tests: rows },
    tests,
    notes: [
      building.note,
      'Each test is worth 1 point, and its input comes on stdin.',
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

const problemSchema = z.object({
  validation: z.string().optional(),
  validator_flags: z.string().optional(),
  limits: z.object({ memory: z.number().optional(), time_limit: z.number().optional() }).nullish(),
});

/** A Kattis problem ignores white space and letter case, unless its flags say otherwise. */
function kattisRules(yaml: string): { keys: Row; notes: string[] } {
  let problem: z.output<typeof problemSchema> = {};
  const notes = [
    "Output is compared as by Kattis's default validator, with the flags in problem.yaml. Exit status 0 is wanted.",
  ];
  try {
    problem = problemSchema.parse(parse(yaml) ?? {});
  } catch {
    notes.push('problem.yaml could not be read, so its flags and limits are not carried over.');
  }
  const { validation = 'default', validator_flags: flags = '', limits } = problem;
  const [, kind, tolerance] = /float_(absolute_|relative_)?tolerance +(\S+)/.exec(flags) ?? [];
  if (kind) notes.push(`float_${kind}tolerance is now a tolerance that may be absolute or relative.`);
  if (validation !== 'default')
    notes.push(`"validation: ${validation}" is not carried over: write that validator as a checker.`);
  if (!limits?.time_limit)
    notes.push('Kattis works out a time limit from its own solutions. Here it is 2 s of CPU.');
  const ignore = [
    ...(flags.includes('space_change_sensitive') ? [] : ['whitespace' as const]),
    ...(flags.includes('case_sensitive') ? [] : ['case' as const]),
  ];
  const ofLimits = { cpuSeconds: limits?.time_limit, memoryMiB: limits?.memory ?? 2048 };
  return {
    keys: { exit: 0, ignore, tolerance: tolerance ? Number(tolerance) : undefined, limits: ofLimits },
    notes,
  };
}
