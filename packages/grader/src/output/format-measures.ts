import type { SubmissionResult } from '../model/results.ts';

/** A table of what each passing test measured, beside what known programs do. */
export function formatMeasures({ tests, items }: SubmissionResult): string[] {
  const measured = tests.filter(({ measures }) => measures);
  const others = [...new Set(measured.flatMap(({ baselines = {} }) => Object.keys(baselines)))];
  const columns = items
    .filter(({ kind }) => kind === 'measure')
    .flatMap(({ name, measure }) => {
      const column = (heading: string, values: (number | undefined)[]) =>
        values.every((value) => value === undefined)
          ? []
          : [
              [
                heading,
                ...values.map((value) =>
                  value === undefined ? '' : `${value.toFixed(1)}${measure?.unit === '%' ? '%' : ''}`,
                ),
              ],
            ];
      return [
        ...column(
          name,
          measured.map(({ measures }) => measures?.[name]),
        ),
        ...others.flatMap((other) =>
          column(
            `(${other})`,
            measured.map(({ baselines }) => baselines?.[other]?.[name]),
          ),
        ),
      ];
    });
  if (columns.length === 0) return [];
  const padded = [['Test', ...measured.map(({ name }) => name)], ...columns].map((cells, index) => {
    const width = Math.max(...cells.map(({ length }) => length));
    return cells.map((cell) => (index === 0 ? cell.padEnd(width) : cell.padStart(width)));
  });
  return (padded[0] ?? []).map((_, row) =>
    padded
      .map((cells) => cells[row])
      .join('  ')
      .trimEnd(),
  );
}
