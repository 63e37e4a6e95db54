import { InputError, type Warn } from '../../model/errors.ts';
import type { Files } from '../../model/files.ts';
import type { AddNote, Submission } from '../../model/submission.ts';
import { decodeText } from '../../model/text/decode-text.ts';
import { type Entry, isFile } from '../entries/entry.ts';
import { isHeaderName, isSourceName, mayHoldCode } from '../entries/file-kinds.ts';
import { gatherFiles } from '../work/gather-files.ts';
import { type Reading, readNames } from './canvas-names.ts';
import { formatOfUpload } from './canvas-upload-format.ts';
import { type Group, groupByOwner, type Site, withNotes } from './site.ts';

/** Flat: `NAME_[LATE_]USERID_FILEID_ORIGINAL`, or `[LATE_]anon_ID_FILEID_ORIGINAL`. */
export const canvas: Site = async (entries, warn) => {
  const readings = readNames(entries.map(({ name }) => name));
  const { groups, strays } = groupByOwner(entries, (entry) => toUpload(entry, readings.get(entry.name)));
  const files = groups.flat().filter(({ entry }) => isFile(entry));
  if (files.length <= strays.filter(mayHoldCode).length) return undefined;
  // Names such as `sample_2027_3_main.c` only look like Canvas's, where no two people share a number.
  if (new Set(groups.map(([{ siteId }]) => siteId)).size < groups.length) return undefined;
  if (groups.length > 1 && isOwnNumbering(files)) return undefined;
  const guessed = files.find(({ isGuess }) => isGuess);
  if (guessed) {
    warn(
      `the numbers in these Canvas names can be read in two ways. Check that ${guessed.name} is user ${guessed.siteId}`,
    );
  }
  return { submissions: groups.map((uploads) => toSubmission(uploads, warn)), strays };
};

interface Upload extends Reading {
  owner: string;
  entry: Entry;
}

const COPY_NUMBER = /-(\d{1,2}|[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12})(?=(\.[a-z][a-z\d]*)*(\.[a-z\d]*)?$)/i;

function toUpload(entry: Entry, reading: Reading | undefined): Upload | undefined {
  if (!reading) return undefined;
  const { name, siteId, file = entry.name } = reading;
  return { ...reading, owner: name ? `${name}_${siteId}` : siteId, entry: { ...entry, name: file } };
}

/** One name with small numbers, as in `lab_1_2_main.c`, is somebody's own way of naming files. */
const isOwnNumbering = (uploads: Upload[]) =>
  uploads.every(({ name, fileId }) => name && name === uploads[0]?.name && fileId > 0 && fileId < 100);

function toSubmission(all: Group<Upload>, warn: Warn): Submission {
  const newest = all.reduce((a, b) => (b.fileId > a.fileId ? b : a));
  const { owner: id, siteId, name, late } = newest;
  const uploads = all.filter((upload) => upload.fileId > 0 && !isReplaced(upload, all));
  const replaced = all.filter((upload) => upload.fileId > 0 && !uploads.includes(upload));
  const notes = replaced.map(({ entry }) => {
    warn(`${id} uploaded ${entry.name} again, and the later one is graded`);
    return {
      kind: 'upload-replaced',
      text: `${entry.name} was uploaded again, and the later one was graded`,
    };
  });
  const read = async (note?: AddNote) => {
    if (uploads.length === 0) throw new InputError('text or a link was handed in, but no file');
    const entries = uploads.map(({ entry }) => entry);
    return restoreNames(await gatherFiles(entries, note), entries);
  };
  const student = { site: 'canvas', siteId, ...(name && { name }), late } as const;
  return withNotes({ id, student, ...uploadForFeedback(uploads), read }, ...notes);
}

/**
 * Canvas attaches feedback only to an upload of the current attempt, so the newest is the safest choice. An older one
 * is chosen if feedback would not open under the newest one's name.
 */
function uploadForFeedback(uploads: Upload[]): Pick<Submission, 'upload' | 'uploadName'> {
  // A folder is an archive that was unpacked after the download, and may have lost its extension.
  const newestFirst = uploads
    .toSorted((a, b) => b.fileId - a.fileId)
    .filter(({ late }, _, [newest]) => late === newest?.late)
    .map(({ fileId, entry }) => ({
      upload: `${fileId}`,
      uploadName: isFile(entry) ? entry.name : undefined,
    }));
  return (
    newestFirst.find(({ uploadName }) => uploadName && formatOfUpload(uploadName)) ?? newestFirst[0] ?? {}
  );
}

const originalOf = (name: string) => name.replace(COPY_NUMBER, '') || name;

/**
 * `main-1.c` replaces `main.c`, but `part-2.c` does not replace `part-1.c`. Where lateness differs, two downloads
 * were unpacked together, and the files are of different attempts.
 */
function isReplaced({ entry, fileId, late }: Upload, all: Upload[]): boolean {
  const original = originalOf(entry.name);
  const copies = all.filter((other) => originalOf(other.entry.name) === original);
  const oneFile = copies.some((other) => other.entry.name === original || other.late !== late);
  return copies.some((other) => other.fileId > fileId && (oneFile || other.entry.name === entry.name));
}

/** Drops the `-1` that Canvas adds to a name it has seen, unless the student's code uses the name as it is. */
function restoreNames(files: Files, uploaded: Entry[]): Files {
  const names = uploaded.filter(isFile).map(({ name }) => name);
  if (!names.some((name) => COPY_NUMBER.test(name))) return files;
  const code = [...files]
    .filter(([path]) => isSourceName(originalOf(path)) || isHeaderName(path))
    .map(([, bytes]) => decodeText(bytes));
  const originals = [...files.keys()].map((path) => originalOf(path.split('/', 1)[0] ?? path));
  const canRestore = (name: string) =>
    names.includes(name) &&
    originals.filter((original) => original === originalOf(name)).length === 1 &&
    !code.some((text) => text.includes(`"${name}"`) || text.includes(`<${name}>`));
  return new Map([...files].map(([path, bytes]) => [canRestore(path) ? originalOf(path) : path, bytes]));
}
