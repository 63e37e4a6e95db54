import type { Warn } from '../../model/errors.ts';
import type { SubmissionResult } from '../../model/results.ts';
import type { AddressOf, FeedbackAddress } from './feedback-address.ts';
import { rowFinder } from './moodle-rows.ts';
import type { Worksheet } from './moodle-worksheet.ts';

/**
 * Moodle reads the number in a folder's name as a group's id if the assignment is handed in by groups, and otherwise as
 * a participant's. Its download is numbered in the same way, so the download's own names are right in both cases.
 *
 * Work from elsewhere has no such name, and needs the worksheet. That holds only participants' numbers, which in a
 * group assignment would send the feedback to whichever group has the same number.
 */
export function moodleAddresses(
  submissions: readonly SubmissionResult[],
  worksheet: Worksheet | undefined,
  warn: Warn,
): AddressOf {
  const rowsOf = rowFinder(worksheet?.participants ?? []);
  const isGroupWork = (submission: SubmissionResult) =>
    submission.student?.site === 'moodle' &&
    (!submission.student.siteId ||
      rowsOf(submission).some(({ number }) => number !== submission.student?.siteId));
  const isByGroups = worksheet?.hasGroups || submissions.some(isGroupWork);

  return (submission) => {
    const { id, student } = submission;
    // The default group, of students who are in no group, has no number, and Moodle imports nothing for it.
    if (student?.site === 'moodle')
      return student.siteId ? addressOf(student.name ?? '', student.siteId) : undefined;
    const [row] = isByGroups ? [] : rowsOf(submission);
    if (row && worksheet?.hasGroups === undefined)
      warn(
        `${id} is sent to participant ${row.number}. If the assignment is handed in by groups, do not upload this zip: Moodle would read that as a group's number`,
      );
    return row && addressOf(row.name, row.number);
  };
}

/** Moodle takes the number from after the first underscore, so the name may have none. */
const addressOf = (name: string, number: string): FeedbackAddress => ({
  recipient: `number ${number} in Moodle`,
  prefix: `${name.replace(/[\p{Cc}_/\\]/gu, ' ')}_${number}_assignsubmission_file/`,
});
