import { InputError } from '../../model/errors.ts';
import type { Results } from '../../model/results.ts';
import { pointsWarning } from '../../score/points-warning.ts';
import { feedbackFile, type Pages } from '../write-reports.ts';
import { canvasAddress, canvasFeedbackFile } from './canvas-feedback.ts';
import { checkComments, checkCurrent } from './check-current.ts';
import type { ExportOptions } from './export-grades.ts';
import type { AddressOf } from './feedback-address.ts';
import { checkDistinct } from './grades.ts';
import { moodleAddresses } from './moodle-feedback.ts';
import { readWorksheet } from './moodle-worksheet.ts';

/** The zip of feedback that Canvas, Moodle or Brightspace takes in bulk. Without `pages`, it is plain text. */
export async function exportFeedback(
  results: Results,
  options: ExportOptions & {
    pages?: Pages;
    /** The bytes of line-comments.json. Like `marks`, they must be what the results were made with. */
    lineComments?: Buffer;
  },
): Promise<{ zip: Buffer; warnings: string[] }> {
  const { site, marks, lineComments, worksheet, pages } = options;
  if (site === 'coursys' || site === 'blackboard')
    throw new InputError('--feedback is for Canvas, Moodle and Brightspace alone');
  if (worksheet && site !== 'moodle')
    throw new InputError('with --feedback, --worksheet is for Moodle alone');
  checkCurrent(results, marks);
  checkComments(results, lineComments);
  const warnings: string[] = [];
  const warn = (message: string) => void warnings.push(message);
  const mismatch = pointsWarning(results);
  if (mismatch) warn(mismatch);
  const addressOf =
    site === 'moodle'
      ? moodleAddresses(results.submissions, worksheet && readWorksheet(worksheet, options), warn)
      : { canvas: canvasAddress, brightspace: brightspaceAddress }[site];

  const sent = results.submissions.flatMap((submission) => {
    const { id, status, items, overridden } = submission;
    const address = status === 'grader-error' ? undefined : addressOf(submission);
    const why = status === 'grader-error' ? 'it could not be graded' : 'the site would not know whose it is';
    if (!address) warn(`${id} gets no feedback, as ${why}`);
    else if (!overridden && items.some(({ points }) => points === null))
      warn(`${id} has marks pending, as their feedback says`);
    return address ? { ...address, submission } : [];
  });
  if (sent.length === 0)
    throw new InputError(
      `no feedback can be sent. Grade the download from ${site} as it is, with this version of mm`,
    );
  checkDistinct(sent.map(({ recipient, submission }) => ({ key: recipient, grade: submission })));
  if (site === 'moodle') warn(GRADES_FIRST);

  const files = new Map<string, Buffer>();
  for (const { prefix, submission } of sent) {
    const [name, content] =
      site === 'canvas'
        ? await canvasFeedbackFile(results, submission, pages, warn)
        : feedbackFile(results, submission, pages);
    files.set(prefix + name, content);
  }
  const { zipOf } = await import('../write-archives.ts');
  return { zip: await zipOf(files), warnings };
}

/** Moodle makes a grade record to hold a feedback file, and skips a worksheet's row if the record is newer than the row. */
const GRADES_FIRST =
  'upload the grades before this feedback, or Moodle may take the worksheet for outdated and skip its grades';

const brightspaceAddress: AddressOf = ({ student, upload }) =>
  student?.site === 'brightspace' && upload
    ? { recipient: `user ${student.siteId}`, prefix: `${upload}/` }
    : undefined;
