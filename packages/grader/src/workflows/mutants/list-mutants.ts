import type { Mutation } from '../../diagnose/repair/mutate.ts';
import { InputError } from '../../model/errors.ts';
import type { Files } from '../../model/files.ts';
import { hashOf } from '../../model/hash.ts';

/** The solution, or a right sample, by its chosen files. */
export interface Original {
  readonly id: string;
  readonly files: Files;
}

export interface Mutant<From extends Original> {
  readonly original: From;
  readonly file: string;
  readonly mutation: Mutation;
}

/** Every mutant of the originals. A line that a sample shares with an earlier one is changed only there. */
export async function listMutants<From extends Original>(
  originals: readonly From[],
): Promise<Mutant<From>[]> {
  const { mutationsOf } = await import('../../diagnose/repair/mutate.ts');
  const mutants: Mutant<From>[] = [];
  const earlier = new Set<string>();
  for (const original of originals) {
    const own: string[] = [];
    for (const [file, bytes] of [...original.files].filter(([path]) => /\.[ch]$/i.test(path))) {
      const text = bytes.toString('latin1');
      const lines = text.split('\n');
      const texts = new Set([hashOf(text)]);
      for (const mutation of await mutationsOf(text)) {
        const inContext = lines.slice(Math.max(0, mutation.line - 2), mutation.line + 1).join('\n');
        const changed = hashOf(mutation.apply());
        own.push(inContext);
        if (!earlier.has(inContext) && !texts.has(changed)) mutants.push({ original, file, mutation });
        texts.add(changed);
      }
    }
    for (const lines of own) earlier.add(lines);
  }
  return mutants;
}

/** At most `count` of the mutants at these places, drawn by the seed, in their own order. */
export function drawMutants<M extends Mutant<Original>>(
  mutants: readonly M[],
  places: readonly string[],
  count: number,
  seed: string,
): M[] {
  const isAt = ({ original, file, mutation }: M, place: string) =>
    [original.id, `${original.id}/${file}`, `${original.id}/${file}:${mutation.line}`].includes(place);
  const empty = places.find((place) => !mutants.some((mutant) => isAt(mutant, place)));
  if (empty !== undefined)
    throw new InputError(
      `there is no mutant at "${empty}": expected a place such as solution or solution/main.c:12`,
    );
  const wanted = mutants.filter(
    (mutant) => places.length === 0 || places.some((place) => isAt(mutant, place)),
  );
  const lots = wanted.map((mutant, index) => ({ mutant, lot: hashOf(seed, index) }));
  const drawn = new Set(
    lots
      .sort((a, b) => (a.lot < b.lot ? -1 : 1))
      .slice(0, count)
      .map(({ mutant }) => mutant),
  );
  return wanted.filter((mutant) => drawn.has(mutant));
}
