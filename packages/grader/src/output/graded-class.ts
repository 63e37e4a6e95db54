import { existsSync, mkdirSync, readdirSync, rmSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Document } from '../intake/work/documents.ts';
import type { Sheet } from '../marks/marks-table.ts';
import { InputError } from '../model/errors.ts';
import type { CompilerMessage } from '../model/facts.ts';
import { hashBytes } from '../model/hash.ts';
import { readGenerated, readJson } from '../model/read-file.ts';
import type { Results } from '../model/results.ts';
import type { Sources } from '../model/sources.ts';
import { writeAtomically } from '../model/write-file.ts';
import type { Unmarked } from '../score/with-marks.ts';
import { removeOtherExaminations } from './examinations.ts';
import { withCauses } from './with-causes.ts';

export const GRADED_CLASS = '.mm/graded.json';
const SOURCES = '.mm/sources';

/** What the last run leaves for marking, so that scores can follow the marks without the assignment or the download. */
export interface GradedClass {
  readonly header: Omit<Results, 'submissions'>;
  readonly sheet: Sheet;
  /** The key of the starter's sources. */
  readonly starter: string;
  /** That of the code in driver/. Earlier releases kept none. */
  readonly driver?: string;
  readonly submissions: readonly GradedWork[];
}

export interface GradedWork extends Unmarked {
  /** A hash of all that was handed in. Absent when the machine could not read that. */
  readonly work?: string;
  /** The key of its sources. */
  readonly sources: string;
  /** PDFs, images and write-ups. One without a key was too large to keep. */
  readonly documents?: readonly { path: string; type: string; key?: string }[];
  /** The keys of its stored facts, and of the assignment that they were found for. Earlier releases stored none. */
  readonly examination?: { readonly key: string; readonly factsKey: string };
  readonly compilerMessages?: readonly CompilerMessage[];
}

/** Gives the key to read them by. */
export const keepSources = (folder: string, sources: Sources): Promise<string> =>
  keep(folder, Buffer.from(JSON.stringify(sources)));

export async function keepDocuments(
  folder: string,
  documents: readonly Document[],
): Promise<GradedWork['documents']> {
  const kept = [];
  for (const { bytes, ...document } of documents)
    kept.push({ ...document, key: bytes && (await keep(folder, bytes)) });
  return kept;
}

async function keep(folder: string, bytes: Buffer): Promise<string> {
  const key = hashBytes(bytes);
  mkdirSync(join(folder, SOURCES), { recursive: true });
  const path = join(folder, SOURCES, key);
  if (!readGenerated(path)?.equals(bytes)) await writeAtomically(path, bytes);
  return key;
}

export function readSources(folder: string, key: string): Sources {
  const sources = /^\w+$/.test(key) ? readJson<Sources>(join(folder, SOURCES, key)) : undefined;
  if (!sources) throw lostSources(folder);
  return sources;
}

export async function readDocument(folder: string, key: string): Promise<Buffer> {
  const bytes = /^\w+$/.test(key) && (await readFile(join(folder, SOURCES, key)).catch(() => undefined));
  if (!bytes) throw lostSources(folder);
  return bytes;
}

const lostSources = (folder: string) =>
  new InputError(`${folder} has lost some of its sources. Run mm grade on it again`);

/** Also drops the sources of work that has been replaced. */
export async function writeGradedClass(folder: string, graded: GradedClass): Promise<void> {
  await writeAtomically(join(folder, GRADED_CLASS), JSON.stringify(graded));
  removeOtherExaminations(folder, new Set(graded.submissions.map(({ examination }) => examination?.key)));
  const keysOf = ({ sources, documents = [] }: GradedWork) => [sources, ...documents.map(({ key }) => key)];
  const used = new Set([graded.starter, graded.driver, ...graded.submissions.flatMap(keysOf)]);
  for (const name of readdirSync(join(folder, SOURCES)))
    if (!used.has(name)) rmSync(join(folder, SOURCES, name));
}

export function readGradedClass(folder: string): GradedClass {
  const graded = readJson<GradedClass>(join(folder, GRADED_CLASS));
  if (graded) {
    const submissions = graded.submissions.map((work) => ({ ...work, result: withCauses(work.result) }));
    return { ...graded, submissions };
  }
  throw new InputError(
    existsSync(join(folder, 'results.json'))
      ? `${folder} does not hold the students' sources yet. Run mm grade on it once more; marks are kept`
      : `${folder} holds no results. Give the --out of mm grade`,
  );
}
