import type { Difference } from '../model/results.ts';

export type Paint = Readonly<Record<'bold' | 'dim' | 'red' | 'green' | 'yellow', (text: string) => string>>;

const unpainted = (text: string) => text;
export const PLAIN: Paint = {
  bold: unpainted,
  dim: unpainted,
  red: unpainted,
  green: unpainted,
  yellow: unpainted,
};

/** Context, then each expected line above the line that came instead. A `caret` is drawn under the first such pair. */
export function formatDifference(
  { rows, caret }: Pick<Difference, 'rows'> & Partial<Difference>,
  paint: Paint = PLAIN,
  [left, right]: readonly [string, string] = ['expected', 'got'],
): string[] {
  const width = Math.max(
    ...rows.map(({ expected, actual }) => `${Math.max(expected?.line ?? 0, actual?.line ?? 0)}`.length),
  );
  const label = (name: string, line?: number) => `${name.padEnd(8)} ${`${line ?? ''}`.padStart(width)} | `;
  const first = rows.find(({ same }) => !same);
  return rows.flatMap((row) => {
    const { same, expected, actual } = row;
    if (same) return paint.dim(label('', expected?.line) + expected?.text);
    const want = expected ? expected.text : '(no such line)';
    const got = actual ? actual.text : '(this line is missing)';
    return [
      ...(expected || row === first ? [paint.green(label(left, expected?.line) + want)] : []),
      ...(actual || row === first ? [paint.red(label(right, actual?.line) + got)] : []),
      ...(row === first && expected && actual && caret !== undefined
        ? [`${label('')}${' '.repeat(caret)}^`]
        : []),
    ];
  });
}
