import { mkdirSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import type { Facts } from '../model/facts.ts';
import { hashBytes } from '../model/hash.ts';
import { readGenerated, readJson } from '../model/read-file.ts';
import type { Note } from '../model/results.ts';
import { writeAtomically } from '../model/write-file.ts';

const FOLDER = '.mm/examined';

/** All that scoring needs of one submission, so that `--add` can score it again without its files. */
export interface Examination {
  readonly facts: Facts;
  /** From reading the work. */
  readonly notes: readonly Note[];
}

/** Gives the key to read it by. */
export async function keepExamination(out: string, examination: Examination): Promise<string> {
  const json = Buffer.from(JSON.stringify(examination));
  const key = hashBytes(json);
  mkdirSync(join(out, FOLDER), { recursive: true });
  const path = join(out, FOLDER, key);
  if (!readGenerated(path)?.equals(json)) await writeAtomically(path, json);
  return key;
}

export const readExamination = (out: string, key: string): Examination | undefined =>
  /^\w+$/.test(key) ? readJson<Examination>(join(out, FOLDER, key)) : undefined;

export function removeOtherExaminations(out: string, used: ReadonlySet<string | undefined>): void {
  mkdirSync(join(out, FOLDER), { recursive: true });
  for (const name of readdirSync(join(out, FOLDER))) if (!used.has(name)) rmSync(join(out, FOLDER, name));
}
