import { rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { DEDUCTIONS } from '../marks/deductions.ts';
import { applyMarks } from './apply-marks.ts';
import { GRADED_CLASS, readGradedClass } from './graded-class.ts';
import { type OutputFolder, withOutputFolder } from './output-folder.ts';
import { readTyped } from './typed.ts';
import { type Pages, writeReports } from './write-reports.ts';

/** An empty file, which exists from before a change is saved until the reports have that change. */
const REPORTS_BEHIND = '.mm/reports-behind';

/**
 * Brings results.json and the other reports up to date with what was saved while marking, if they are behind. They are
 * for a moment after each save in a large class, and stay so if the server is killed just then. It runs no program.
 */
export async function updateResults(
  path: string,
  { pages, warn }: { pages?: Pages; warn?: (message: string) => void } = {},
): Promise<void> {
  const modified = (name: string) => statSync(join(path, name), { throwIfNoEntry: false })?.mtimeMs ?? 0;
  const isBehind = modified(REPORTS_BEHIND) > 0 || modified(DEDUCTIONS) > modified('results.json');
  if (!isBehind || modified(GRADED_CLASS) === 0) return;
  await withOutputFolder(path, readGradedClass(path).header.assignment, warn, async (folder) => {
    // Read again, since mm grade may have held the lock.
    const graded = readGradedClass(path);
    await writeReports(
      folder,
      await applyMarks(folder, graded, await readTyped(folder, graded.sheet)),
      pages,
    );
    setReportsBehind(folder, false);
  });
}

export function setReportsBehind({ path }: OutputFolder, isBehind: boolean): void {
  if (isBehind) writeFileSync(join(path, REPORTS_BEHIND), '');
  else rmSync(join(path, REPORTS_BEHIND), { force: true });
}
