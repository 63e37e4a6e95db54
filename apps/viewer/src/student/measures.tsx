import type { SubmissionResult, TestResult } from '@mm/grader';
import { useState } from 'preact/hooks';
import { Card } from '../ui/parts.tsx';
import { measured } from '../ui/words.ts';
import { HeapPictures, hasPictures } from './heap-pictures.tsx';

/** What each passing test measured, beside what known programs do, and pictures of one test's heap. */
export function Measures({ submission }: { submission: SubmissionResult }) {
  const tests = submission.tests.filter(({ measures }) => measures);
  const items = submission.items.filter(({ kind }) => kind === 'measure');
  const others = [...new Set(tests.flatMap(({ baselines = {} }) => Object.keys(baselines)))];
  const columns = items
    .flatMap(({ name, measure }) => [
      {
        heading: measure?.unit && measure.unit !== '%' ? `${name} (${measure.unit})` : name,
        unit: measure?.unit,
        of: (test: TestResult) => test.measures?.[name],
        isOwn: true,
      },
      ...others.map((other) => ({
        heading: `${name} of ${other}`,
        unit: measure?.unit,
        of: (test: TestResult) => test.baselines?.[other]?.[name],
        isOwn: false,
      })),
      ...Object.entries(measure?.columns ?? {}).map(([key, heading]) => ({
        heading,
        unit: measure?.unit,
        of: (test: TestResult) => test.measures?.[key],
        isOwn: true,
      })),
    ])
    .filter(({ of }) => tests.some((test) => of(test) !== undefined));
  const [worst] = tests
    .filter(hasPictures)
    .toSorted((a, b) => (a.measures?.utilisation ?? 0) - (b.measures?.utilisation ?? 0));
  const [shown, show] = useState(worst);
  if (columns.length === 0) return null;
  return (
    <Card title="Measures" note={shown && 'Choose a test to see its heap'}>
      <div class="measures">
        <table>
          <thead>
            <tr>
              <th scope="col">Test</th>
              {columns.map(({ heading, unit, isOwn }, at) => (
                <th scope="col" key={at} class={isOwn ? undefined : 'note'} title={unit}>
                  {heading}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {tests.map((test) => (
              <tr key={test.name} aria-current={test === shown}>
                <th scope="row">
                  {hasPictures(test) ? (
                    <button type="button" class="link" onClick={() => show(test)}>
                      {test.name}
                    </button>
                  ) : (
                    test.name
                  )}
                </th>
                {columns.map(({ of, unit, isOwn }, at) => (
                  <td key={at} class={isOwn ? undefined : 'note'}>
                    {measured(of(test), unit)}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {items.map(
        ({ name, measure }) =>
          measure?.advice && (
            <div key={name}>
              <h3>Advice on {name}</h3>
              <pre>{measure.advice}</pre>
            </div>
          ),
      )}
      {shown && <HeapPictures test={shown} />}
    </Card>
  );
}
