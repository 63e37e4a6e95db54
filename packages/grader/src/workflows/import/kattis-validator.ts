import type { Files } from '../../model/files.ts';
import { LANGUAGES } from '../../select/languages.ts';
import { matcher } from '../../select/paths.ts';
import { type Problem, refusal, withConstants } from './kattis-problem.ts';
import type { Source } from './source.ts';
import type { Row } from './suite.ts';

const CHECKER = 'output-validator';

/** How a problem's outputs are judged. */
export interface Validator {
  /** What goes under checkers/. Empty for the default validator. */
  readonly checkers: Files;
  /** The keys of a test whose validator gets these arguments. */
  keysFor(args: readonly string[]): Row;
}

export function validatorOf(source: Source, problem: Problem): Validator {
  const folder = ownValidatorIn(source, problem);
  if (!folder) return { checkers: new Map(), keysFor: (args) => defaultValidatorKeys(source, args) };
  const paths = source.pathsUnder(folder);
  const isProgram = matcher(Object.values(LANGUAGES).flatMap(({ sources }) => sources));
  if (paths.includes('build') || !paths.some((path) => isProgram(path)))
    throw refusal(
      source,
      `mm cannot build the validator in ${folder}/: expected C, C++, Java, Python or JavaScript, and no build script`,
    );
  const read = (path: string) =>
    Buffer.from(withConstants(source.read(`${folder}/${path}`).toString('latin1'), problem), 'latin1');
  return {
    checkers: new Map(paths.map((path) => [`${CHECKER}/${path}`, read(path)])),
    keysFor: (args) => ({
      checker: CHECKER,
      checkerProtocol: 'kattis',
      ...(args.length > 0 && { checkerArgs: [...args] }),
    }),
  };
}

/** In the legacy format, problem.yaml says whether there is one. In the later format, the folder does. */
function ownValidatorIn(
  source: Source,
  { problem_format_version: version, validation }: Problem,
): string | undefined {
  if (source.pathsUnder('output_validator').length > 0) return 'output_validator';
  const paths = source.pathsUnder('output_validators').filter((path) => !path.startsWith('.'));
  const isLegacy = !version || version.startsWith('legacy');
  if (!validation?.includes('custom') && (isLegacy || paths.length === 0)) return undefined;
  const folders = new Set(paths.map((path) => /^[^/]+(?=\/)/.exec(path)?.[0]));
  const [folder] = folders;
  if (folders.size !== 1)
    throw refusal(source, `expected one validator in output_validators/, got ${folders.size || 'none'}`);
  return folder ? `output_validators/${folder}` : 'output_validators';
}

const TOLERANCES = new Map<string, ('absoluteTolerance' | 'relativeTolerance')[]>([
  ['float_tolerance', ['absoluteTolerance', 'relativeTolerance']],
  ['float_absolute_tolerance', ['absoluteTolerance']],
  ['float_relative_tolerance', ['relativeTolerance']],
]);

/** Where a tolerance is given twice, as by a problem and by a group, Kattis takes the later one. */
function defaultValidatorKeys(source: Source, args: readonly string[]): Row {
  const ignore = new Set(['whitespace', 'case'] as const);
  const keys: Row = {};
  const rest = [...args];
  for (let flag = rest.shift(); flag !== undefined; flag = rest.shift()) {
    const tolerances = TOLERANCES.get(flag);
    if (flag === 'case_sensitive') ignore.delete('case');
    else if (flag === 'space_change_sensitive') ignore.delete('whitespace');
    else if (!tolerances) throw refusal(source, `Kattis's default validator has no flag "${flag}"`);
    else {
      const value = Number(rest.shift());
      if (!(value >= 0)) throw refusal(source, `expected a number of at least 0 after ${flag}`);
      for (const key of tolerances) keys[key] = value;
    }
  }
  return { match: 'tokens', ignore: [...ignore], ...keys };
}
