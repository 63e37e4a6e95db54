import { existsSync, readFileSync, realpathSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  decodeText,
  type ExportOptions,
  exportFeedback,
  exportGrades,
  InputError,
  printable,
  type Results,
  updateResults,
} from '@mm/grader';
import { attempt } from '../../inputs/attempt.ts';
import { loadPages } from '../../pages/pages.ts';
import { warn } from '../../terminal/output.ts';

interface Options {
  for: ExportOptions['site'];
  column?: string;
  worksheet?: string;
  commentColumn?: string;
  out?: string;
  feedback?: boolean;
}

/** The same limits as mm grade has for these files. */
const MAX_MIB = { edited: 64, results: 500 };

export async function run(
  folder: string,
  { for: site, worksheet, out, feedback, ...labels }: Options,
): Promise<number> {
  if (feedback && !out && process.stdout.isTTY)
    throw new InputError('--feedback writes a zip: give --out FILE');
  const [results, marks] = [join(folder, 'results.json'), join(folder, 'marks.csv')];
  const comments = join(folder, 'line-comments.json');
  if (!existsSync(results)) throw new InputError(`${results} does not exist. Give the --out of mm grade`);
  if (
    out &&
    [results, marks, comments, join(folder, 'deductions.json'), join(folder, 'history.jsonl')].some((input) =>
      isSameFile(input, out),
    )
  ) {
    throw new InputError(`--out would overwrite ${out}`);
  }
  const pages = loadPages();
  await updateResults(folder, { pages, warn });
  const [graded, options] = [
    readResults(results),
    {
      ...labels,
      site,
      marks: readIfThere(marks),
      worksheet: worksheet === undefined ? undefined : read(worksheet),
    },
  ];
  const made = feedback
    ? await exportFeedback(graded, { ...options, lineComments: readIfThere(comments), pages })
    : exportGrades(graded, options);
  const content = 'zip' in made ? made.zip : made.csv;
  if (out) attempt(`write ${out}`, () => writeFileSync(out, content));
  else process.stdout.write('csv' in made && process.stdout.isTTY ? printable(made.csv) : content);
  for (const warning of made.warnings) warn(`mm: ${warning}`);
  return 0;
}

function readResults(path: string): Results {
  const text = decodeText(read(path, MAX_MIB.results));
  const results: Partial<Results> | null = attempt(`read ${path}`, () => JSON.parse(text));
  const whole =
    Array.isArray(results?.submissions) &&
    results.submissions.every((one) => Array.isArray(one?.tests) && Array.isArray(one.items));
  if (results?.formatVersion !== 1 || !whole) {
    throw new InputError(`${path} was not written by this version of mm. Run mm grade again`);
  }
  return results as Results;
}

const read = (path: string, maxMiB: number = MAX_MIB.edited) =>
  attempt(`read ${path}`, () => {
    const file = statSync(path);
    if (!file.isFile() || file.size > maxMiB * 2 ** 20)
      throw new Error(`it must be a file of at most ${maxMiB} MiB`);
    return readFileSync(path);
  });

const readIfThere = (path: string) => (existsSync(path) ? read(path) : undefined);

const isSameFile = (a: string, b: string) =>
  existsSync(a) && existsSync(b) && realpathSync(a) === realpathSync(b);
