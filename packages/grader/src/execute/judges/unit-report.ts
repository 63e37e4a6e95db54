import { REPORT, type UnitTests } from '../../assignment/unit-tests.ts';
import type { Files } from '../../model/files.ts';
import { readJUnitXml } from './junit-xml.ts';
import { type Entry, entrySchema } from './report-entry.ts';
import { readTap } from './tap.ts';

/** The cases that a run reported on. A report that is missing or damaged has none, since the run may have been cut off. */
export function readReport(framework: UnitTests['framework'], files: Files): Entry[] {
  // GoogleTest's own option names the file.
  const text = String(files.get(framework === 'googletest' ? `${REPORT}.xml` : REPORT) ?? '');
  if (framework === 'tap') return readTap(text);
  if (framework === 'junit-xml' || framework === 'googletest')
    return readJUnitXml(text, framework === 'googletest');
  return text.split('\n').flatMap((line) => {
    try {
      return entrySchema.parse(JSON.parse(line));
    } catch {
      return [];
    }
  });
}
