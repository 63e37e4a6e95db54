import { posix } from 'node:path';
import * as z from 'zod';
import { spellingsOf } from '../../assignment/file-index.ts';
import { withoutExtension } from '../../assignment/list-tests.ts';
import { memoize } from '../../model/memoize.ts';
import { findPairs, type Pair } from './find-pairs.ts';
import { type Problem, readYaml, refusal, words } from './kattis-problem.ts';
import type { Source } from './source.ts';

export interface Case extends Pair {
  readonly isSecret: boolean;
  readonly args: readonly string[];
  readonly validatorArgs: readonly string[];
}

const settingsSchema = z.object({
  args: words,
  output_validator_args: words,
  output_validator_flags: z
    .union([words, z.object({ flags: words }).transform(({ flags }) => flags ?? [])])
    .optional(),
});
type Settings = z.output<typeof settingsSchema>;

/** Each case, with the settings of the nearest file that has them: its own, or that of a folder above it. */
export function casesOf(source: Source, problem: Problem): Case[] {
  const read = (path: string) => (source.has(path) ? readYaml(source, path, settingsSchema, problem) : {});
  const ofFolder: (folder: string) => Settings = memoize((folder: string) => ({
    ...(folder === '.' ? {} : ofFolder(posix.dirname(folder))),
    ...read(`${folder}/testdata.yaml`),
    ...read(`${folder}/test_group.yaml`),
  }));
  return pairsOf(source).map((pair) => {
    const own = { ...ofFolder(posix.dirname(pair.input)), ...read(`${withoutExtension(pair.input)}.yaml`) };
    return {
      ...pair,
      args: own.args ?? [],
      validatorArgs: [
        ...(problem.validator_flags ?? []),
        ...(own.output_validator_args ?? own.output_validator_flags ?? []),
      ],
    };
  });
}

/** Folders of the format that hold pairs for other purposes, many of them copies of secret cases. */
const NOT_CASES =
  /^(generators|attachments|submissions|\w+_(validator|visualizer)s?)\/|(^|\/)(in)?valid_\w+\//;

function pairsOf(source: Source): (Pair & { isSecret: boolean })[] {
  const inputs = source.paths.filter((path) => /^data\/(sample|secret)\/(?!.*\.files\/).*\.in$/is.test(path));
  // Some authors keep plain pairs beside problem.yaml.
  if (inputs.length === 0)
    return findPairs(source.paths.filter((path) => !NOT_CASES.test(path))).map((pair) => ({
      ...pair,
      isSecret: /secret|hidden|private/i.test(pair.input),
    }));
  return inputs.map((input) => {
    const stem = withoutExtension(input);
    // A sample may have an .out too, which is only for the statement.
    const output = [`${stem}.ans`, `${stem}.out`].flatMap(spellingsOf).find((path) => source.has(path));
    if (!output)
      throw refusal(source, `${input} has no ${posix.basename(stem)}.ans. Generate the answers first`);
    return { input, output, isSecret: !/^data\/sample\//i.test(input) };
  });
}
