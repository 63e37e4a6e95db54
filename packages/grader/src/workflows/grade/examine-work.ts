import type { Assignment } from '../../assignment/assignment.ts';
import { isHeaderName, isSourceName } from '../../intake/entries/file-kinds.ts';
import { UNREAD } from '../../intake/work/report-skipped.ts';
import { type Facts, failureToRead } from '../../model/facts.ts';
import { type Files, filesUnder } from '../../model/files.ts';
import type { Note } from '../../model/results.ts';
import type { Submission } from '../../model/submission.ts';
import { decodeText } from '../../model/text/decode-text.ts';
import { keepNamedFiles } from '../../select/named-files.ts';
import { isInSiblingProject } from '../../select/other-projects.ts';
import { bareCode } from '../../select/scan-source.ts';

/**
 * Reads one person's work and examines it, or just the files that `names` lists. The notes are those of reading.
 * When something could not be read and all the rest is the starter's code, the work is unreadable, not a zero.
 */
export async function examineWork(
  assignment: Assignment,
  read: Submission['read'],
  examine: (files: Files) => Promise<Facts>,
  names?: readonly string[],
): Promise<{ facts: Facts; notes: Note[] }> {
  const notes: Note[] = [];
  const subjects = new Map<Note, readonly string[] | undefined>();
  let files: Files;
  try {
    files = await read((note, paths) => {
      notes.push(note);
      subjects.set(note, paths);
    });
    if (names) files = keepNamedFiles(assignment, files, names);
  } catch (error) {
    return { facts: failureToRead(error), notes };
  }
  const facts = await examine(files);
  const unread = notes.find(({ kind }) => Object.values(UNREAD).includes(kind));
  if (!unread || names || facts.status === 'grader-error') return { facts, notes };
  if ('files' in facts && !isUntouched(assignment, files, facts.files)) {
    // A link or an unopened archive inside another project of the same repository cannot be this work.
    const sources = [...files.keys()].filter(isSourceName);
    const isElsewhere = (path: string) => isInSiblingProject(path, facts.files, sources);
    return { facts, notes: notes.filter((note) => !subjects.get(note)?.every(isElsewhere)) };
  }
  const rest = 'reason' in facts ? facts.reason : "it is the starter's code, unchanged";
  return {
    facts: { status: 'unreadable', reason: `${unread.text}. As for the rest, ${rest}` },
    notes: notes.filter((note) => note !== unread),
  };
}

/** Whether all the code that was built is empty or the starter's, whatever its layout and comments. */
function isUntouched(assignment: Assignment, files: Files, built: readonly string[]): boolean {
  const codeOf = (bytes?: Buffer) => bareCode(bytes ? decodeText(bytes) : '');
  const starter = new Set(['', ...[...filesUnder(assignment.files, 'starter').values()].map(codeOf)]);
  const code = built.filter((path) => isSourceName(path) || isHeaderName(path));
  return (code.length > 0 ? code : built).every((path) => starter.has(codeOf(files.get(path))));
}
