import { posix } from 'node:path';
import { InputError } from '../../model/errors.ts';
import type { Files } from '../../model/files.ts';
import type { AddNote } from '../../model/submission.ts';
import { formatOf } from '../archives/formats.ts';
import { openArchive } from '../archives/open-archive.ts';
import { compareText, type Entry, type FileEntry, isJunk } from '../entries/entry.ts';
import { EntryError } from '../entries/entry-error.ts';
import { hasSource, isArchiveName } from '../entries/file-kinds.ts';
import { LIMITS, type Quota, spend, tooLarge, tooMany } from '../entries/limits.ts';
import { withoutBundleFiles } from './bundle-files.ts';
import { reportSkipped, type Skipped } from './report-skipped.ts';

/** Reads one person's entries, with their archives opened, and their junk and wrapping folders gone. */
export async function gatherFiles(entries: Entry[], note?: AddNote): Promise<Files> {
  return (await gatherWork(entries, note)).files;
}

/** The same, with the path of the wrapping folders that were removed. */
export async function gatherWork(entries: Entry[], note: AddNote = () => {}): Promise<Gathered> {
  const gathering: Gathering = { left: { ...LIMITS }, skipped: [] };
  const gathered = await gather(entries, gathering, 0);
  reportSkipped(gathering.skipped, gathered.files, note);
  return gathered;
}

export interface Gathered {
  readonly files: Files;
  /** Empty, or ends in a slash. */
  readonly wrapper: string;
}

type Placed<Kind = Entry> = [path: string, Kind];

interface Gathering {
  readonly left: Quota;
  readonly skipped: Skipped[];
}

async function gather(entries: Entry[], gathering: Gathering, nesting: number): Promise<Gathered> {
  const { skipped } = gathering;
  const firstSkipped = skipped.length;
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
    const firstInside = skipped.length;
    let folder = path;
    try {
      const inside = await unpack(file, gathering, nesting + 1);
      if (!besideSources && archives.length === 1) folder = placeFor(path, inside, files);
      for (const [name, content] of inside) files.set(posix.join(folder, name), content);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      failures.push([path, error]);
    }
    for (const each of skipped.slice(firstInside)) each.path = posix.join(folder, each.path);
  }
  // With no other code, or with too many archives to choose from, the one that failed may well be the work.
  const areTooMany = !besideSources && gathering.left.archives === 0;
  if (failures[0] && (areTooMany || !hasSource(files))) throw failures[0][1];
  for (const failure of failures)
    skipped.push({ kind: 'archive', path: failure[0], why: describeFailure(failure) });

  const wrapper = wrapperOf([...files.keys()]);
  const unwrapped = (path: string) => (path.startsWith(wrapper) ? path.slice(wrapper.length) : path);
  for (const each of skipped.slice(firstSkipped)) each.path = unwrapped(each.path);
  return { files: new Map([...files].map(([path, bytes]) => [unwrapped(path), bytes])), wrapper };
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
  const { left, skipped } = gathering;
  return withoutBundleFiles(entries)
    .toSorted((a, b) => compareText(a.name, b.name))
    .flatMap((entry): Placed<FileEntry>[] => {
      const path = folder + entry.name;
      if (isJunk(entry)) {
        skipped.push({ kind: 'junk', path, entry });
        return [];
      }
      if (--left.entries < 0) throw tooMany(folder || 'the submission');
      checkPath(path, entry.name);
      if (entry.kind === 'folder') return measure(entry.list(), `${path}/`, gathering);
      if (entry.kind !== 'file') {
        skipped.push({ kind: 'not-a-file', path, entry });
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
  return (await gather((await openArchive(file, gathering.left)).list(), gathering, nesting)).files;
}

/** The only archive is unpacked where it lies, unless it would meet a name that is there already. */
function placeFor(archive: string, inside: Files, beside: Files): string {
  const folder = posix.dirname(archive);
  const taken = new Set([...beside.keys()].map((path) => topOf(posix.relative(folder, path))));
  return [...inside.keys()].some((path) => taken.has(topOf(path))) ? archive : folder;
}

/** The folders that all of the paths start with. */
function wrapperOf(paths: readonly string[]): string {
  const top = `${topOf(paths[0] ?? '')}/`;
  if (paths.length === 0 || !paths.every((path) => path.startsWith(top))) return '';
  return top + wrapperOf(paths.map((path) => path.slice(top.length)));
}

const topOf = (path: string) => path.split('/', 1)[0];
