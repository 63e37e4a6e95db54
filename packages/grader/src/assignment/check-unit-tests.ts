import type { Problem } from './list-tests.ts';
import type { Config } from './schema.ts';
import { isFrameworkName } from './unit-tests.ts';

/** The framework runs and judges a case, so these settings of a test would have no effect on it. */
const NOT_FOR_CASES = [
  'run',
  'setup',
  'checker',
  'also',
  'script',
  'files',
  'writes',
  'output',
  'exit',
  'stdin',
] as const;

/** What is wrong between `unitTests` and the other keys. */
export function* checkUnitTests({
  unitTests,
  languages,
  run,
  tests,
  memoryChecks,
}: Config): Generator<Problem> {
  for (const [index, test] of tests.entries()) {
    const path = ['tests', index];
    const unused = NOT_FOR_CASES.find((key) => test[key] !== undefined && test[key] !== false);
    if (test.case && !unitTests) yield { path, message: 'has a case, which needs unitTests' };
    else if (test.case && unused) yield { path, message: `has a case, so it goes without ${unused}` };
    else if (unitTests && !test.case && !test.run)
      yield { path, message: 'needs a case, or a run of its own' };
  }
  if (!unitTests) return;
  const { framework } = unitTests;
  if (languages.length > 0) yield { path: ['languages'], message: 'give either languages or unitTests' };
  if (isFrameworkName(framework) && run)
    yield { path: ['run'], message: `is not used, since mm runs ${framework} itself` };
  if (!isFrameworkName(framework) && !run?.includes('{report}'))
    yield { path: ['run'], message: 'expected a command that writes its report to {report}' };
  if (memoryChecks && ['pytest', 'unittest', 'junit5'].includes(framework))
    yield { path: ['memoryChecks'], message: `needs C or C++, and not ${framework}` };
}
