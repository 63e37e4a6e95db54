import { isDeepStrictEqual } from 'node:util';
import type { Results, SubmissionResult } from '../model/results.ts';
import { formatFeedback } from './format-feedback.ts';
import { gradesCsv } from './grades-csv.ts';
import type { OutputFolder } from './output-folder.ts';
import { feedbackNamer } from './own-reports.ts';
import { studentView } from './student-view.ts';

/** Makes HTML pages. Without it, feedback is plain text and there is no report.html. */
export interface Pages {
  report(results: Results): string;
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

/** `written` are the results that the folder is known to hold, whose feedback need not be made again. */
export async function writeReports(
  folder: OutputFolder,
  results: Results,
  pages?: Pages,
  written?: Results,
): Promise<void> {
  const nameOf = feedbackNamer();
  const feedback = results.submissions.map((submission, index) => {
    const isWritten = written && isDeepStrictEqual(submission, written.submissions[index]);
    const page = isWritten ? undefined : () => feedbackOf(results, submission, pages);
    return [`${nameOf(submission.id)}.${feedbackExtension(pages)}`, page] as const;
  });
  await folder.writeFeedback(new Map(feedback));
  if (pages) await folder.write('report.html', pages.report(results));
  await folder.write('grades.csv', gradesCsv(results));
  await folder.write('results.json', `${JSON.stringify(results, null, 1)}\n`);
}
