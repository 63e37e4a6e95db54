import { InputError, type Warn } from '../../model/errors.ts';
import type { Results, SubmissionResult } from '../../model/results.ts';
import { feedbackExtension, feedbackOf, type Pages } from '../write-reports.ts';
import { checkComments, checkCurrent } from './check-current.ts';
import type { ExportOptions } from './export-grades.ts';
import { checkDistinct } from './grades.ts';
import { rowFinder } from './moodle.ts';
import { readWorksheet } from './moodle-worksheet.ts';

/** The paths in the zip at which the site takes one submission's file, of this name. */
type PathsOf = (submission: SubmissionResult, name: string) => string[];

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
  const pathsOf =
    site === 'moodle' ? inMoodle(results, options, warn) : site === 'canvas' ? inCanvas : inBrightspace;

  const sent = results.submissions.flatMap((submission) => {
    const { id, status, items, overridden } = submission;
    const paths =
      status === 'grader-error' ? [] : pathsOf(submission, `feedback.${feedbackExtension(pages)}`);
    const why = status === 'grader-error' ? 'it could not be graded' : 'the site would not know whose it is';
    if (paths.length === 0) warn(`${id} gets no feedback, as ${why}`);
    else if (!overridden && items.some(({ points }) => points === null))
      warn(`${id} has marks pending, as their feedback says`);
    return paths.map((path) => ({ path, submission }));
  });
  if (sent.length === 0)
    throw new InputError(
      `no feedback can be sent. Grade the download from ${site} as it is, with this version of mm`,
    );
  const ownerOf = (path: string) => (site === 'moodle' ? `participant ${path.split('_')[1]}` : undefined);
  checkDistinct(
    sent.map(({ path, submission }) => ({
      key: ownerOf(path) ?? `user ${submission.student?.siteId}`,
      grade: submission,
    })),
  );
  const { zipOf } = await import('../write-archives.ts');
  const files = sent.map(
    ({ path, submission }) => [path, Buffer.from(feedbackOf(results, submission, pages))] as const,
  );
  return { zip: await zipOf(new Map(files)), warnings };
}

/** Both sites split a name at underscores, and would take a number in it for someone's. */
const asOnePart = (name: string) =>
  name
    .replace(/[\p{C}_/\\]+/gu, ' ')
    .trim()
    .replace(/^\d*$|^[.~]/, 'student $&')
    .trim();

const inCanvas: PathsOf = ({ student, upload }, name) => {
  if (student?.site !== 'canvas' || !upload) return [];
  if (student.siteId.startsWith('anon_'))
    throw new InputError('the download is anonymous, so it does not say whose feedback is whose');
  return [`${asOnePart(student.name ?? '').replaceAll(' ', '')}_${student.siteId}_${upload}_${name}`];
};

const inBrightspace: PathsOf = ({ student, upload }, name) =>
  student?.site === 'brightspace' && upload ? [`${upload}/${name}`] : [];

/** A group's download bears the group's number, which may be some other participant's. Only the worksheet tells. */
function inMoodle({ submissions }: Results, options: ExportOptions, warn: Warn): PathsOf {
  const path = (who: string, number: string, name: string) =>
    `${asOnePart(who)}_${number}_assignsubmission_file/${name}`;
  if (options.worksheet) {
    const rowsOf = rowFinder(readWorksheet(options.worksheet, options).participants);
    return (submission, name) => rowsOf(submission).map((row) => path(row.name, row.number, name));
  }
  const advice = 'give --worksheet FILE, or feedback may reach the wrong people';
  if (submissions.some(({ student }) => student?.site === 'moodle' && !student.siteId))
    throw new InputError(`this work was handed in by groups: ${advice}`);
  warn(`if this work was handed in by groups, ${advice}`);
  return ({ student }, name) =>
    student?.site === 'moodle' ? [path(student.name ?? '', student.siteId, name)] : [];
}
