import { parse } from 'yaml';
import * as z from 'zod';
import type { Source } from './source.ts';
import type { Row } from './suite.ts';

const problemSchema = z.object({
  validation: z.string().optional(),
  validator_flags: z.string().optional(),
  limits: z.object({ memory: z.number().optional(), time_limit: z.number().optional() }).nullish(),
});

/** A Kattis problem ignores white space and letter case, unless its flags say otherwise. */
export function kattisRules(source: Source): { keys: Row; notes: string[] } {
  let problem: z.output<typeof problemSchema> = {};
  const notes = [
    "Output is compared as by Kattis's default validator, with the problem's flags. Exit status 0 is wanted.",
  ];
  try {
    problem = problemSchema.parse(parse(source.text('problem.yaml')) ?? {});
  } catch {
    notes.push('problem.yaml could not be read, so its flags and limits are not carried over.');
  }
  const { validation = 'default', validator_flags: ofProblem = '', limits } = problem;
  const groups = source.paths.filter((path) => /(testdata|test_group)\.yaml$/.test(path));
  const ofGroups = new Set(
    groups.flatMap(
      (path) => /^output_validator_(?:flags|args):(.*(?:\n *-.*)*)/m.exec(source.text(path))?.[1] ?? [],
    ),
  );
  if (ofGroups.size > 1)
    notes.push('The groups of tests have different flags, and here all of them apply to every test.');
  const flags = [ofProblem, ...ofGroups].join(' ').replace(/["',[\]]|\s- /g, ' ');
  const [, kind, tolerance] = /float_(absolute_|relative_)?tolerance\s+(\S+)/.exec(flags) ?? [];
  if (kind) notes.push(`float_${kind}tolerance is now a tolerance that may be absolute or relative.`);
  if (validation !== 'default' || source.paths.some((path) => /^output_validators?\//.test(path)))
    notes.push(
      "The problem's own validator is not carried over, so right answers may fail: write it as a checker.",
    );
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
