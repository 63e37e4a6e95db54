import { EntryError } from './entry-error.ts';

const MIB = 2 ** 20;

/** For one submission, with all its archives. Stated in docs/reference/submissions.md. */
export const LIMITS = {
  /** The files that are kept. */
  bytes: 128 * MIB,
  entries: 20_000,
  /** What is read through in archives, junk included. It bounds time, since junk is not kept. */
  scannedBytes: 1024 * MIB,
  scannedEntries: 200_000,
  /** Archives that cannot be read piece by piece, such as a zip inside a zip. */
  heldBytes: 512 * MIB,
  archives: 32,
  nesting: 4,
  pathBytes: 1024,
  nameBytes: 255,
} as const;

/** What is left of the limits. */
export type Quota = Record<Exclude<keyof typeof LIMITS, 'nesting' | 'pathBytes' | 'nameBytes'>, number>;

export const tooLarge = (where: string) =>
  new EntryError(where, `goes over the limit of ${LIMITS.bytes / MIB} MiB, unpacked`);

export const tooMany = (where: string) =>
  new EntryError(where, `goes over the limit of ${LIMITS.entries} files and folders`);

const WORDS = {
  scannedBytes: `${LIMITS.scannedBytes / MIB} MiB, unpacked and with the folders that are left out`,
  scannedEntries: `${LIMITS.scannedEntries} files, with the folders that are left out`,
  heldBytes: `${LIMITS.heldBytes / MIB} MiB for an archive that has to be held in memory`,
  archives: `${LIMITS.archives} archives`,
};

/** Takes an amount from the quota, or refuses the archive that needs it. */
export function spend(quota: Quota, limit: keyof typeof WORDS, amount: number, archive: string): void {
  if (amount > quota[limit]) throw new EntryError(archive, `goes over the limit of ${WORDS[limit]}`);
  quota[limit] -= amount;
}
