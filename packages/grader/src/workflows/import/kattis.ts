import { isDeepStrictEqual } from 'node:util';
import { nameLike, withoutExtension } from '../../assignment/list-tests.ts';
import { stemAllocator } from './find-pairs.ts';
import { casesOf } from './kattis-cases.ts';
import { environmentOf } from './kattis-environment.ts';
import { readProblem, refusal } from './kattis-problem.ts';
import { validatorOf } from './kattis-validator.ts';
import type { Source } from './source.ts';
import type { Row, Suite } from './suite.ts';

/** The folders that hold a Kattis problem: `.` if the source is one, or else those of a contest. */
export function problemFoldersIn({ paths }: Source): string[] {
  const folders = new Set(
    paths.flatMap((path) => {
      // problem.yaml is optional in the legacy format.
      const [isMark, folder = '.'] =
        /^(?:(.*?)\/)??(?:problem\.yaml|data\/secret\/.*\.ans)$/s.exec(path) ?? [];
      return isMark ? folder : [];
    }),
  );
  return folders.has('.') ? ['.'] : [...folders];
}

/** A problem package as a suite. Only its samples are visible. */
export function importProblem(source: Source): Suite {
  const problem = readProblem(source);
  const validator = validatorOf(source, problem);
  const cases = casesOf(source, problem);
  if (cases.length === 0) throw refusal(source, 'found no tests in data/sample/ or data/secret/');

  const tests = new Map<string, Buffer>();
  const stemFor = stemAllocator();
  const named = cases.map(({ input, output, isSecret, args, validatorArgs }) => {
    const stem = stemFor(input, isSecret ? 'secret/' : '');
    tests.set(`${stem}.in`, source.read(input)).set(`${stem}.out`, source.read(output));
    const folder = `${withoutExtension(input)}.files`;
    for (const path of source.pathsUnder(folder))
      tests.set(`${stem}.files/${path}`, source.read(`${folder}/${path}`));
    const keys: Row = { ...validator.keysFor(validatorArgs), ...(args.length > 0 && { args: [...args] }) };
    return { name: nameLike(stem), isSecret, keys };
  });

  const hasOwnValidator = validator.checkers.size > 0;
  const [samples, secrets] = [
    named.filter(({ isSecret }) => !isSecret),
    named.filter(({ isSecret }) => isSecret),
  ];
  const rows = [
    ...rowsFor({ find: '*.in', hidden: hasOwnValidator || undefined }, samples),
    ...rowsFor({ find: 'secret/*.in', hidden: true }, secrets),
  ];
  const environment = environmentOf(source, problem);
  return {
    layout: 'pairs',
    config: { ...environment.keys, defaults: { points: 1, stdinOnly: true, exit: 0 }, tests: rows },
    tests,
    checkers: validator.checkers,
    notes: [
      ...environment.notes,
      `Each test is worth 1 point, and its input comes on stdin. Secret tests: ${secrets.length}.`,
      ...(problem.type?.includes('scoring')
        ? [
            "Warning: the scores of the problem's groups are not carried over, so totals differ from Kattis's.",
          ]
        : []),
      hasOwnValidator
        ? "The problem's own validator judges the output. Students get the checkers of visible tests, so the samples are hidden too, and mm check runs nothing. If it gives no solution away, take hidden out of their row."
        : "Output is compared as by Kattis's default validator, with the problem's flags. Exit status 0 is wanted.",
    ],
  };
}

/** The pattern's row has the keys that the cases share. If any case has more, all are listed, which keeps their order. */
function rowsFor(pattern: Row, cases: readonly { name: string; keys: Row }[]): Row[] {
  if (!cases[0]) return [];
  const shared: Row = Object.fromEntries(
    Object.entries(cases[0].keys).filter(([key, value]) =>
      cases.every(({ keys }) => isDeepStrictEqual(keys[key as keyof Row], value)),
    ),
  );
  const listed = cases.map(({ name, keys }) => ({
    name,
    ...Object.fromEntries(Object.entries(keys).filter(([key]) => !(key in shared))),
  }));
  return [{ ...pattern, ...shared }, ...(listed.some((row) => Object.keys(row).length > 1) ? listed : [])];
}
