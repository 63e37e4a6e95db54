import { posix } from 'node:path';
import { InputError } from '../../model/errors.ts';
import type { Files } from '../../model/files.ts';
import type { AddNote } from '../../model/submission.ts';
import { formatOf } from '../archives/formats.ts';
import { openArchive } from '../archives/open-archive.ts';
import { compareText, type Entry, type FileEntry, isJunk } from '../entries/entry.ts';
import { EntryError } from '../entries/entry-error.ts';
import { hasSource, isArchiveName, isSourceName } from '../entries/file-kinds.ts';
import { LIMITS, type Quota, spend, tooLarge, tooMany } from '../entries/limits.ts';
import { hiddenCode } from './hidden-code.ts';

/** The kinds of note which say that something was not read, and might have been the work. */
export const UNREAD = { archive: 'archive-not-opened', link: 'link-not-followed', hidden: 'hidden-code' };

const MAX_NOTES_OF_A_KIND = 5;

/** Reads one person's entries, with their archives opened, and their junk and wrapping folders gone. */
export async function gatherFiles(entries: Entry[], note: AddNote = () => {}): Promise<Files> {
  const gathering: Gathering = { left: { ...LIMITS }, unread: [], junk: [], unopened: [] };
  const files = await gather(entries, gathering, 0);
  const { unread, junk, unopened } = gathering;
  const notRead = ([path, { kind }]: Placed) => `${path} is a ${kind}, and only ordinary files are read`;
  const hidden = hiddenCode(junk, files).map(
    (path) => `${path} is in a hidden or tool folder, which is not read`,
  );
  const missed = unread.find(([path]) => files.size === 0 || isSourceName(path) || isArchiveName(path));
  if (missed && !hasSource(files)) throw new InputError(notRead(missed));
  if (files.size === 0) throw new InputError(hidden[0] ?? 'the submission holds no files');
  const notes = { [UNREAD.archive]: unopened, [UNREAD.link]: unread.map(notRead), [UNREAD.hidden]: hidden };
  for (const [kind, texts] of Object.entries(notes)) {
    const more = texts.splice(MAX_NOTES_OF_A_KIND).length;
    if (more > 0) texts.push(`${texts.pop()} (and ${more} more like it)`);
    for (const text of texts) note({ kind, text });
  }
  return files;
}

type Placed<Kind = Entry> = [path: string, Kind];

interface Gathering {
  left: Quota;
  /** Links and special files. */
  unread: Placed[];
  junk: Placed[];
  /** Why each archive that was passed over could not be opened. */
  unopened: string[];
}

async function gather(entries: Entry[], gathering: Gathering, nesting: number): Promise<Files> {
  const files = new Map<string, Buffer>();
  const archives: Placed<FileEntry>[] = [];
  for (const [path, file] of measure(entries, '', gathering)) {
    const bytes = isArchiveName(path) ? undefined : await file.read();
    if (bytes && !isMisnamedArchive(file.name, bytes)) files.set(path, bytes);
    else archives.push([path, file]);
  }
  const besideSources = hasSource(files);
  const failures: Placed<InputError>[] = [];
  for (const [path, file] of archives) {
    try {
      const inside = await unpack(file, gathering, nesting + 1);
      const folder = besideSources || archives.length > 1 ? path : placeFor(path, inside, files);
      for (const [name, content] of inside) files.set(posix.join(folder, name), content);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      failures.push([path, error]);
    }
  }
  // With no other code, or with too many archives to choose from, the one that failed may well be the work.
  const areTooMany = !besideSources && gathering.left.archives === 0;
  if (failures[0] && (areTooMany || !hasSource(files))) throw failures[0][1];
  gathering.unopened.push(...failures.map(describeFailure));
  return unwrap(files);
}

/** The error is about either the archive itself or something inside it. */
function describeFailure([path, error]: Placed<InputError>): string {
  const isAboutArchive = error instanceof EntryError && error.entryName === posix.basename(path);
  return isAboutArchive ? `${path} ${error.problem}` : `${path}: ${error.message}`;
}

/** Such as `handin` or `work.zip.txt`. A `.docx` or a `.jar` is a zip too, but is no archive of the work. */
const isMisnamedArchive = (name: string, bytes: Buffer) =>
  /^[^.]*$|\.(zip|tar|tgz|gz|rar|7z)/i.test(name) && formatOf(bytes) !== undefined;

/** Lists every file before any is read, so that too much is refused at once. */
function measure(entries: Entry[], folder: string, gathering: Gathering): Placed<FileEntry>[] {
  const { left, unread, junk } = gathering;
  return entries
    .toSorted((a, b) => compareText(a.name, b.name))
    .flatMap((entry): Placed<FileEntry>[] => {
      const path = folder + entry.name;
      if (isJunk(entry)) {
        junk.push([path, entry]);
        return [];
      }
      if (--left.entries < 0) throw tooMany(folder || 'the submission');
      checkPath(path, entry.name);
      if (entry.kind === 'folder') return measure(entry.list(), `${path}/`, gathering);
      if (entry.kind !== 'file') {
        unread.push([path, entry]);
        return [];
      }
      // An archive counts by what is kept of it.
      const size = isArchiveName(path) ? 0 : entry.size();
      if (size > left.bytes) throw tooLarge(`with ${path}, the submission`);
      left.bytes -= size;
      return [[path, entry]];
    });
}

function checkPath(path: string, name: string) {
  if (/^\.{0,2}$|[/\0]/.test(name)) throw new InputError(`${JSON.stringify(path)} cannot be a file's name`);
  if (Buffer.byteLength(path) > LIMITS.pathBytes || Buffer.byteLength(name) > LIMITS.nameBytes) {
    const limits = `${LIMITS.nameBytes} bytes for a name or ${LIMITS.pathBytes} for a path`;
    throw new InputError(`${path.slice(0, 60)}… goes over the limit of ${limits}`);
  }
}

async function unpack(file: FileEntry, gathering: Gathering, nesting: number): Promise<Files> {
  if (nesting > LIMITS.nesting) {
    throw new EntryError(file.name, `goes over the limit of ${LIMITS.nesting} archives, one inside another`);
  }
  spend(gathering.left, 'archives', 1, file.name);
  return gather((await openArchive(file, gathering.left)).list(), gathering, nesting);
}

/** The only archive is unpacked where it lies, unless it would meet a name that is there already. */
function placeFor(archive: string, inside: Files, beside: Files): string {
  const folder = posix.dirname(archive);
  const taken = new Set([...beside.keys()].map((path) => topOf(posix.relative(folder, path))));
  return [...inside.keys()].some((path) => taken.has(topOf(path))) ? archive : folder;
}

function unwrap(files: Files): Files {
  const [first = ''] = files.keys();
  const wrapper = `${topOf(first)}/`;
  if (files.size === 0 || ![...files.keys()].every((path) => path.startsWith(wrapper))) return files;
  return unwrap(new Map([...files].map(([path, bytes]) => [path.slice(wrapper.length), bytes])));
}

const topOf = (path: string) => path.split('/', 1)[0];
