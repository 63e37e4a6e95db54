// Reads problem.yaml, in the legacy format and in that of 2025, and refuses a problem that mm would grade wrongly.
import * as z from 'zod';
import { parseYaml } from '../../assignment/parse-yaml.ts';
import { InputError } from '../../model/errors.ts';
import type { Source } from './source.ts';

/** The legacy format separates words by spaces, where the later one has lists. */
export const words = z
  .union([z.string().transform((text): string[] => text.match(/\S+/g) ?? []), z.array(z.coerce.string())])
  .nullish();

// parseYaml leaves any value under a key named `output` as text.
const limit = z.coerce.number().positive().nullish();
const scalar = z.union([z.string(), z.number()]);

const problemSchema = z.object({
  problem_format_version: z.coerce.string().nullish(),
  type: words,
  validation: words,
  validator_flags: words,
  languages: words,
  limits: z.object({ time_limit: limit, memory: limit, output: limit }).nullish(),
  constants: z.record(z.string(), z.union([scalar, z.record(z.string(), scalar)])).nullish(),
});

export type Problem = z.output<typeof problemSchema>;

const SUPPORTED = ['pass-fail', 'scoring', 'default', 'custom'];
const UNSUPPORTED = new Map([
  ['interactive', 'it is interactive, and mm cannot let a program talk to a validator while it runs'],
  ['multi-pass', 'it is multi-pass, and mm runs a program once for each test'],
  ['submit-answer', 'it is submit-answer, and mm grades programs, not files of answers'],
  ['score', "its validator gives scores of its own, which mm cannot turn into shares of a test's points"],
]);

export const refusal = (source: Source, reason: string): InputError =>
  new InputError(`cannot import ${source.folder}: ${reason}`);

export function readProblem(source: Source): Problem {
  const problem = readYaml(source, 'problem.yaml', problemSchema);
  const kind = [...(problem.type ?? []), ...(problem.validation ?? [])].find(
    (each) => !SUPPORTED.includes(each),
  );
  if (kind) throw refusal(source, UNSUPPORTED.get(kind) ?? `mm does not know problems of the type "${kind}"`);
  if (source.pathsUnder('include').length > 0)
    throw refusal(
      source,
      'its submissions are built with the code in include/, which mm does not add to them',
    );
  return problem;
}

/** A missing or empty file has no keys. One that cannot be read is refused, since its settings decide verdicts. */
export function readYaml<T>(source: Source, path: string, schema: z.ZodType<T>, problem: Problem = {}): T {
  const text = withConstants(source.text(path), problem);
  const parsed = schema.safeParse(parseYaml(Buffer.from(text), `${source.folder}/${path}`).content ?? {});
  if (parsed.success) return parsed.data;
  const [issue] = parsed.error.issues;
  throw refusal(source, `${[path, ...(issue?.path ?? [])].join(': ')}: ${issue?.message}`);
}

/** Fills in `{{name}}` and `{{name.variant}}`. One that the problem does not define stays. */
export function withConstants(text: string, { constants }: Problem): string {
  const defined = new Map(Object.entries(constants ?? {}));
  return text.replace(/\{\{(\w+)(?:\.(\w+))?\}\}/g, (whole, name: string, variant = 'value') => {
    const constant = defined.get(name);
    const variants: Record<string, unknown> = typeof constant === 'object' ? constant : { value: constant };
    return String(variants[variant] ?? whole);
  });
}
