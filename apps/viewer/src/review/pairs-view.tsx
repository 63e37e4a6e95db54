import type { ListedStudent, SimilarPair } from '@mm/grader/review-api';
import { useLayoutEffect, useState } from 'preact/hooks';
import { Meter, Notice } from '../ui/parts.tsx';
import { percent, sentence } from '../ui/words.ts';
import { KeyHelp } from './code-pane.tsx';
import { labelOf } from './names.ts';
import { useAnswer } from './server.ts';
import { SideBySide } from './side-by-side.tsx';
import { useKeys } from './use-keys.ts';

const LISTED = 200;

/** A copy that was padded with other code is ranked by how much of it is contained. */
const figureOf = ({ contained, containment, similarity }: SimilarPair) =>
  contained ? containment : similarity;

export function PairsView({ students, isHidden }: { students: readonly ListedStudent[]; isHidden: boolean }) {
  const { value, error } = useAnswer<SimilarPair[]>('pairs');
  const pairs = value?.toSorted((a, b) => figureOf(b) - figureOf(a)).slice(0, LISTED) ?? [];
  const [chosen, setChosen] = useState(0);
  const [isWhole, setWhole] = useState(false);
  const move = (by: number) => () => setChosen((at) => Math.max(0, Math.min(pairs.length - 1, at + by)));
  useKeys({ j: move(1), k: move(-1), a: () => setWhole(!isWhole) });
  useLayoutEffect(
    () => document.querySelector('.pairs [aria-pressed="true"]')?.scrollIntoView({ block: 'nearest' }),
    [chosen],
  );

  const personOf = (id: string) => {
    const student = students.find((each) => each.id === id);
    if (student) return { ...student, label: labelOf(student, isHidden) };
    return { id, name: id.split('/').at(-1), label: isHidden ? 'An earlier term' : id };
  };
  const pair = pairs[chosen];
  if (error)
    return (
      <Notice tone="alarm" title="The class cannot be compared.">
        {sentence(error)}
      </Notice>
    );
  if (!pair)
    return (
      <p class="empty">
        {value
          ? 'No two submissions look alike, apart from starter code and what most of the class shares.'
          : 'Comparing the class…'}
      </p>
    );
  return (
    <main class="desk pairs">
      <nav aria-label="Pairs">
        <p class="note">
          A high figure is a reason to read, and no proof. It changes no score, and no student sees it.
        </p>
        {pairs.map((each, index) => (
          <button
            key={`${each.ids}`}
            type="button"
            aria-pressed={index === chosen}
            onClick={() => setChosen(index)}
          >
            <span>
              {each.ids.map((id, side) => (
                <bdi key={id}>
                  {personOf(id).label}
                  {(each.members?.[side]?.length ?? 1) > 1 && ' and team'}
                  {each.contained === id && ' (contained)'}
                </bdi>
              ))}
            </span>
            <strong>
              {percent(figureOf(each))}
              <Meter share={figureOf(each)} />
            </strong>
          </button>
        ))}
      </nav>
      <section class="code-pane" aria-label="The pair">
        <SideBySide key={`${pair.ids}`} people={pair.ids.map(personOf)} {...{ isHidden, isWhole }} />
        <KeyHelp
          keys={{ 'j k': 'pair', a: isWhole ? 'matches only' : 'all the code', s: 'back to marking' }}
        />
      </section>
    </main>
  );
}
