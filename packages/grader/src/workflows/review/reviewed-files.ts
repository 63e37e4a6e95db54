import { diffArrays } from 'diff';
import type { SubmissionResult } from '../../model/results.ts';
import type { ReviewedFile } from '../../model/review-api.ts';
import type { Sources } from '../../model/sources.ts';
import { printable } from '../../model/text/visible.ts';
import type { GradedWork } from '../../output/graded-class.ts';
import { nameOf } from '../../select/paths.ts';

type Flag = ReviewedFile['flags'][number] & { file: string };

/** Beyond this many changed lines, comparing gets slow, and nothing is taken for the starter's. */
const MAX_EDITS = 3000;

export function reviewedFiles(
  { result, compilerMessages = [] }: GradedWork,
  sources: Sources,
  starter: Sources,
): ReviewedFile[] {
  const all: Flag[] = [
    ...compilerMessages.map((message) => ({ ...message, kind: 'compiler' as const })),
    ...faultsIn(result),
  ];
  const flags = [...new Map(all.map((flag) => [JSON.stringify(flag), flag])).values()];
  return Object.entries(sources).map(([path, text]) => ({
    path,
    text: printable(text),
    starterLines: starterLines(path, text, starter),
    flags: flags.filter(({ file }) => file === path),
  }));
}

/** Leaves out callers. Older results have guesses, which have no `method`, and only the first of those is kept. */
function faultsIn({ causes = [], items }: SubmissionResult): Flag[] {
  const findings = items.flatMap(({ findings = [] }) => findings);
  const located = [...causes, ...findings.map((finding) => ({ ...finding, heading: finding.message }))];
  return located.flatMap(({ heading, fault, locations = [] }) =>
    locations
      .filter(
        ({ evidence, method, isCaller }, index) =>
          index === 0 || (!isCaller && (evidence === 'seen' || method)),
      )
      .map(({ file, line, evidence, note }) => {
        const what = (evidence === 'seen' && fault?.text) || heading;
        return { file, line, kind: evidence, text: note ? `${what} (${note})` : what };
      }),
  );
}

/** By the starter's file of that name, or else by the one of that kind which fits best. */
function starterLines(path: string, text: string, starter: Sources): number[] {
  const extensionOf = (name: string) => nameOf(name).split('.').at(-1);
  const alike = Object.keys(starter).filter((name) => extensionOf(name) === extensionOf(path));
  const named = alike.filter((name) => nameOf(name) === nameOf(path));
  const found = (named.length > 0 ? named : alike).map((name) => commonLines(starter[name] ?? '', text));
  return found.sort((a, b) => b.length - a.length)[0] ?? [];
}

function commonLines(given: string, text: string): number[] {
  const linesOf = (code: string) => code.split('\n').map((line) => line.replace(/\s+/g, ''));
  const common: number[] = [];
  let next = 1;
  for (const { added, removed, value } of diffArrays(linesOf(given), linesOf(text), {
    maxEditLength: MAX_EDITS,
  }) ?? []) {
    // A brace or an empty line is the same by chance.
    if (!added && !removed && value.some((line) => /\w{2}/.test(line)))
      common.push(...value.map((_, index) => next + index));
    if (!removed) next += value.length;
  }
  return common;
}
