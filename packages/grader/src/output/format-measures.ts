import type { SubmissionResult, TestResult } from '../model/results.ts';

/** A table of what each passing test measured, beside what known programs do. Each column has a heading and a unit. */
export function formatMeasures({ tests, items }: SubmissionResult): string[] {
  const measured = tests.filter(({ measures }) => measures);
  const others = [...new Set(measured.flatMap(({ baselines = {} }) => Object.keys(baselines)))];
  const columns = items
    .filter(({ kind }) => kind === 'measure')
    .flatMap(({ name, measure: { unit = '', columns: further = {} } = {} }) => {
      const column = (heading: string, below: string, numberOf: (test: TestResult) => number | undefined) => {
        const cells = measured.map(
          (test) =>
            numberOf(test)
              ?.toFixed(1)
              .concat(unit === '%' ? '%' : '') ?? '',
        );
        return cells.some(Boolean) ? [[heading, below, ...cells]] : [];
      };
      const unitLine = unit === '%' ? '' : unit;
      return [
        ...column(name, unitLine, ({ measures }) => measures?.[name]),
        ...others.flatMap((other) =>
          column(name, `of ${other}`, ({ baselines }) => baselines?.[other]?.[name]),
        ),
        ...Object.entries(further).flatMap(([key, heading]) => {
          const [first = '', ...rest] = `${heading} ${unitLine}`.trim().split(' ');
          return column(first, rest.join(' '), ({ measures }) => measures?.[key]);
        }),
      ];
    });
  if (columns.length === 0) return [];
  const padded = [['Test', '', ...measured.map(({ name }) => name)], ...columns].map((cells, index) => {
    const width = Math.max(...cells.map(({ length }) => length));
    return cells.map((cell) => (index === 0 ? cell.padEnd(width) : cell.padStart(width)));
  });
  return (padded[0] ?? [])
    .map((_, row) =>
      padded
        .map((cells) => cells[row])
        .join('  ')
        .trimEnd(),
    )
    .filter(Boolean);
}
