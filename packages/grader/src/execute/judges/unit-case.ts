import type { UnitCase } from '../../assignment/assignment.ts';
import { splitCase } from '../../assignment/unit-tests.ts';
import type { Files } from '../../model/files.ts';
import type { CaseOutcome } from '../../model/test-fact.ts';
import { excerpt } from '../../model/text/excerpt.ts';
import { readReport } from './unit-report.ts';

/** How a unit-test case failed, or undefined if it passed. Only the report counts: no output and no exit status does. */
export function failureOfCase({ id, framework }: UnitCase, files: Files): CaseOutcome | undefined {
  // Older versions of GoogleTest name a case's file only when they list it.
  const keyOf = (each: string) => (framework === 'googletest' ? splitCase(each, framework).name : each);
  const entries = readReport(framework, files).filter((entry) => keyOf(entry.case) === keyOf(id));
  // A name may be reported more than once, as when a test is registered twice. Every one must then pass.
  const failed = entries.find(({ status }) => status === 'failed');
  if (failed)
    return {
      status: 'failed',
      message: excerpt(Buffer.from(failed.message.trim()), 20, 2000),
      share: failed.share ?? 0,
    };
  if (entries.length === 0) return { status: 'unreported' };
  return entries.every(({ status }) => status === 'passed') ? undefined : { status: 'skipped' };
}
