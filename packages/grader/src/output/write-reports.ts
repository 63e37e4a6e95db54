import { isDeepStrictEqual } from 'node:util';
import { forExcel } from '../model/csv/write-csv.ts';
import type { Results, SubmissionResult } from '../model/results.ts';
import { formatFeedback } from './format-feedback.ts';
import { gradesCsvRows } from './grades-csv.ts';
import type { OutputFolder } from './output-folder.ts';
import { feedbackNamer } from './own-reports.ts';
import { studentView } from './student-view.ts';

/** Makes HTML pages. Without it, feedback is plain text and there is no report.html. */
export interface Pages {
  report(results: Results): string;
  /** The same page in small pieces, between which a server can answer requests. */
  reportInPieces?(results: Results): Iterable<string>;
  /** The results hold one submission. `text` is the same feedback, for readers that run no scripts. */
  feedback(results: Results, text: string): string;
}

function feedbackOf(results: Results, submission: SubmissionResult, pages?: Pages): string {
  const view = studentView(results, submission);
  const text = view.submissions.map((own) => formatFeedback(own)).join('');
  return pages?.feedback(view, text) ?? text;
}

const feedbackExtension = (pages?: Pages): string => (pages ? 'html' : 'txt');

export function feedbackFile(
  results: Results,
  submission: SubmissionResult,
  pages?: Pages,
): [name: string, content: Buffer] {
  return [`feedback.${feedbackExtension(pages)}`, Buffer.from(feedbackOf(results, submission, pages))];
}

interface WriteOptions {
  /** The results that the folder is known to hold, whose feedback need not be made again. */
  readonly written?: Results;
  /** Awaited after each student's part of the work, so that other work can go first. */
  readonly pause?: () => Promise<void>;
}

export async function writeReports(
  folder: OutputFolder,
  results: Results,
  pages?: Pages,
  { written, pause }: WriteOptions = {},
): Promise<void> {
  const nameOf = feedbackNamer();
  // Every page shows the header, such as the title.
  const known = isDeepStrictEqual(headerOf(written), headerOf(results)) ? written?.submissions : undefined;
  const feedback = results.submissions.map((submission, index) => {
    const page = async () => {
      await pause?.();
      return feedbackOf(results, submission, pages);
    };
    const isWritten = isDeepStrictEqual(submission, known?.[index]);
    return [`${nameOf(submission.id)}.${feedbackExtension(pages)}`, isWritten ? undefined : page] as const;
  });
  async function joined(pieces: Iterable<string>): Promise<Buffer> {
    const buffers: Buffer[] = [];
    for (const piece of pieces) {
      buffers.push(Buffer.from(piece));
      await pause?.();
    }
    return Buffer.concat(buffers);
  }
  await folder.writeFeedback(new Map(feedback));
  if (pages)
    await folder.write(
      'report.html',
      await joined(pages.reportInPieces?.(results) ?? [pages.report(results)]),
    );
  await folder.write('grades.csv', forExcel(`${await joined(gradesCsvRows(results))}`));
  await folder.write('results.json', await joined(resultsJson(results)));
}

const headerOf = (results?: Results) => ({ ...results, submissions: undefined, groups: undefined });

/** JSON, a submission at a time. A string has its quotes escaped, so only the real field can match. */
function* resultsJson(results: Results): Generator<string> {
  const [before, after] = JSON.stringify({ ...results, submissions: [] }, null, 1).split('"submissions": []');
  yield `${before}"submissions": [`;
  for (const [index, submission] of results.submissions.entries())
    yield (index > 0 ? ',' : '') + `\n${JSON.stringify(submission, null, 1)}`.replaceAll('\n', '\n  ');
  yield `\n ]${after}\n`;
}
