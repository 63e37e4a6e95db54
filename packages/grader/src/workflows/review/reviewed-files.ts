import { isLibraryPath } from '../../intake/work/readable-sources.ts';
import type { SubmissionResult } from '../../model/results.ts';
import type { ReviewedFile } from '../../model/review-api.ts';
import type { Sources } from '../../model/sources.ts';
import type { GradedWork } from '../../output/graded-class.ts';

type Flag = ReviewedFile['flags'][number] & { file: string };

const ORDER = ['own', 'library', 'starter'];

/** A submission's files without their text, the student's own code first. */
export function listFiles(
  { result, compilerMessages = [] }: GradedWork,
  sources: Sources,
  starter: Sources,
): ReviewedFile[] {
  const all: Flag[] = [
    ...compilerMessages.map((message) => ({ ...message, kind: 'compiler' as const })),
    ...faultsIn(result),
  ];
  const flags = [...new Map(all.map((flag) => [JSON.stringify(flag), flag])).values()];
  const given = new Set(Object.values(starter).map((text) => text.trim()));
  return Object.entries(sources)
    .map(
      ([path, text]): ReviewedFile => ({
        path,
        origin: given.has(text.trim()) ? 'starter' : isLibraryPath(path) ? 'library' : 'own',
        lineCount: text.replace(/\n$/, '').split('\n').length,
        flags: flags.filter(({ file }) => file === path),
      }),
    )
    .sort((a, b) => ORDER.indexOf(a.origin) - ORDER.indexOf(b.origin));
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
        return { file, line, kind: evidence, text: note ? `${what.replace(/\.$/, '')} (${note}).` : what };
      }),
  );
}
