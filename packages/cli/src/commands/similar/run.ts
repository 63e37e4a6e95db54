import { findSimilar } from '@mm/grader';
import { count, print, table, toJson, warn } from '../../terminal/output.ts';

const LISTED = 30;

export async function run(
  folder: string,
  { also, json }: { also?: string[]; json?: boolean },
): Promise<number> {
  const { pairs } = await findSimilar(folder, { also, warn: (message) => warn(`mm: ${message}`) });
  const rows = pairs
    .slice(0, LISTED)
    .map(({ ids, similarity }) => [
      `${Math.min(similarity < 1 ? 99 : 100, Math.round(similarity * 100))}%`,
      ...ids,
    ]);
  if (json) print(toJson({ pairs }, 1));
  else if (pairs.length === 0)
    print('No two submissions look alike, apart from starter code and what most of the class shares.');
  else
    print(
      ...table([['Alike', 'Submission', 'And'], ...rows], [0]),
      ...(pairs.length > LISTED ? [`--json has ${count(pairs.length - LISTED, 'more pair')}.`] : []),
      '',
      'A high figure is a reason to read, and no proof. mm review shows each pair side by side.',
    );
  return 0;
}
