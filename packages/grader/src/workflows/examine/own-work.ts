import { existsSync, realpathSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import type { Assignment } from '../../assignment/assignment.ts';
import { PARTS, readParts } from '../../assignment/load-assignment.ts';
import { openPath } from '../../intake/entries/disk.ts';
import { contentsOf, type Entry, entriesOf } from '../../intake/entries/entry.ts';
import { isSourceName } from '../../intake/entries/file-kinds.ts';
import { gatherWork } from '../../intake/work/gather-files.ts';
import { BUNDLE } from '../../model/bundle.ts';
import type { Files } from '../../model/files.ts';
import type { AddNote } from '../../model/submission.ts';

export interface OwnWork {
  /** The assignment, without any starter or solution that may be the work itself. */
  readonly assignment: Assignment;
  readonly files: Files;
  /** The folder that the files' paths start from, as the given path names it. Absent if they came from an archive. */
  readonly folder?: string;
}

/**
 * Reads work that may lie in the assignment's own folder, as it does in a students' bundle. The starter and the
 * solution there may then be the very code in question, so they no longer count as known to be good.
 */
export async function readOwnWork(whole: Assignment, path: string, note: AddNote): Promise<OwnWork> {
  const [work = '', home = ''] = [path, whole.folder].filter(existsSync).map((each) => realpathSync(each));
  const isBundle =
    home !== '' && [BUNDLE.command, BUNDLE.checker].every((name) => existsSync(join(home, name)));
  const overlaps = home !== '' && (isInside(work, home) || isInside(home, work));
  const [root, entry] = work === home && !isBundle ? workInAssignment(path) : [path, openPath(path)];
  const { files, wrapper } = await gatherWork(entriesOf(entry), note);
  const folder = join(entry.kind === 'folder' ? root : dirname(root), wrapper, '.');
  return {
    assignment: isBundle ? withOriginalStarter(whole) : overlaps ? withoutOwnCode(whole) : whole,
    files,
    folder: [...files.keys()].some((file) => existsSync(join(folder, file))) ? folder : undefined,
  };
}

export const withoutOwnCode = (assignment: Assignment): Assignment => ({
  ...assignment,
  files: new Map([...assignment.files].filter(([path]) => !/^(solution|starter)\//.test(path))),
});

export const isInside = (path: string, folder: string): boolean => (path + sep).startsWith(join(folder, sep));

/** Files are chosen partly by whether they are the untouched starter, so a check needs the starter that grading has. */
function withOriginalStarter(assignment: Assignment): Assignment {
  const starter = readParts(join(assignment.folder, BUNDLE.checker), ['starter']);
  return { ...assignment, files: new Map([...withoutOwnCode(assignment).files, ...starter]) };
}

/** In an assignment's folder that has no checker: the sources at the top if there are any, and otherwise starter/. */
function workInAssignment(folder: string): [root: string, Entry] {
  const rest = openPath(
    folder,
    PARTS.map((part) => join(folder, part)),
  );
  const hasSources = rest.kind === 'folder' && contentsOf(rest).some(({ name }) => isSourceName(name));
  const starter = join(folder, 'starter');
  return hasSources || !existsSync(starter) ? [folder, rest] : [starter, openPath(starter)];
}
