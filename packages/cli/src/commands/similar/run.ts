import { findSimilar, type SimilarPair } from '@mm/grader';
import { count, print, table, toJson, warn } from '../../terminal/output.ts';

const LISTED = 30;

export async function run(
  folder: string,
  { json, ...options }: { also?: string[]; given?: string[]; json?: boolean },
): Promise<number> {
  const { pairs } = await findSimilar(folder, { ...options, warn: (message) => warn(`mm: ${message}`) });
  if (json) print(toJson({ pairs }, 1));
  else if (pairs.length === 0)
    print('No two submissions look alike, apart from starter code and what most of the class shares.');
  else
    print(
      ...listed(
        ['Alike', 'Submission', 'And'],
        pairs.map((pair) => [percent(pair.similarity), ...labelsOf(pair)]),
      ),
      ...listed(['Contained', 'Submission', 'In'], containedRows(pairs)),
      'A high figure is a reason to read, and no proof. mm review shows each pair side by side.',
    );
  return 0;
}

function listed(heading: string[], rows: string[][]): string[] {
  if (rows.length === 0) return [];
  const more = rows.length > LISTED ? [`--json has ${count(rows.length - LISTED, 'more pair')}.`] : [];
  return [...table([heading, ...rows.slice(0, LISTED)], [0]), ...more, ''];
}

const containedRows = (pairs: readonly SimilarPair[]): string[][] =>
  pairs
    .filter(({ contained }) => contained)
    .sort((a, b) => b.containment - a.containment)
    .map((pair) => [
      percent(pair.containment),
      ...(pair.contained === pair.ids[0] ? labelsOf(pair) : labelsOf(pair).reverse()),
    ]);

const labelsOf = ({ ids, members }: SimilarPair): string[] =>
  ids.map((id, side) => {
    const size = members?.[side]?.length ?? 1;
    return size > 1 ? `${id} (team of ${size})` : id;
  });

const percent = (share: number): string => `${Math.min(share < 1 ? 99 : 100, Math.round(share * 100))}%`;
