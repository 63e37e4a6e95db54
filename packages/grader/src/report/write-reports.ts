import { hashBytes } from '../hash.ts';
import type { Results } from '../results.ts';
import type { OutputFolder } from '../store/output-folder.ts';
import { formatFeedback } from './format-feedback.ts';
import { gradesCsv } from './grades-csv.ts';
import { studentView } from './student-view.ts';

/** Makes HTML pages. Without it, feedback is plain text and there is no report.html. */
export interface Pages {
  report(results: Results): string;
  /** The results hold one submission. `text` is the same feedback, for readers that run no scripts. */
  feedback(results: Results, text: string): string;
}

export function writeReports(folder: OutputFolder, results: Results, pages?: Pages): void {
  const taken = new Set<string>();
  const feedback = results.submissions.map((submission) => {
    const page = () => {
      const view = studentView(results, submission);
      const text = view.submissions.map((own) => formatFeedback(own)).join('');
      return pages?.feedback(view, text) ?? text;
    };
    return [`${fileName(submission.id, taken)}.${pages ? 'html' : 'txt'}`, page] as const;
  });
  folder.writeFeedback(new Map(feedback));
  if (pages) folder.write('report.html', pages.report(results));
  folder.write('grades.csv', gradesCsv(results));
  folder.write('results.json', `${JSON.stringify(results, null, 1)}\n`);
}

/** Legal everywhere, and distinct even where letter case does not count. */
function fileName(id: string, taken: Set<string>): string {
  const safe = [...id.replace(/[\p{C}/\\:*?"<>|]|^[.-]/gu, '_')].slice(0, 55).join('');
  const name =
    safe === id && !taken.has(id.normalize().toLowerCase()) ? id : `${safe}-${hashBytes(id).slice(0, 8)}`;
  taken.add(name.normalize().toLowerCase());
  return name;
}
