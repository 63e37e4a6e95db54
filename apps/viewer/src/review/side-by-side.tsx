import type { ComparedPair, Passage } from '@mm/grader/review-api';
import { useMemo } from 'preact/hooks';
import { sentence } from '../ui/words.ts';
import { highlightedLines } from './highlight.tsx';
import { maskOf } from './names.ts';
import { useAnswer, withIds } from './server.ts';

interface Props {
  people: { id: string; name?: string; label: string }[];
  isHidden: boolean;
  /** Shows all the code, and not only what matches. */
  isWhole: boolean;
}

/** Each match is a row, with one submission's passage on the left and the other's on the right. */
export function SideBySide({ people, isHidden, isWhole }: Props) {
  const { value, error } = useAnswer<ComparedPair>(withIds('pair', ...people.map(({ id }) => id)));
  const mask = maskOf(people, isHidden);
  const sides = useMemo(
    () =>
      (value?.sources ?? []).map(
        (sources) =>
          new Map(Object.entries(sources).map(([path, text]) => [path, highlightedLines(path, mask(text))])),
      ),
    [value, isHidden],
  );
  const matches = value?.matches ?? [];
  const listing = (side: number, { file, from, to }: Passage) => (
    <div key={`${side} ${file}`}>
      <h3>
        <bdi>{mask(file)}</bdi>
        {!isWhole && `, lines ${from} to ${to}`}
      </h3>
      {sides[side]
        ?.get(file)
        ?.slice(from - 1, to)
        .map((parts, offset) => {
          const line = from + offset;
          const isMatched =
            isWhole &&
            matches.some(
              (match) => match[side]?.file === file && line >= match[side].from && line <= match[side].to,
            );
          return (
            <div key={line} class={isMatched ? 'code-line matched' : 'code-line'}>
              <span class="number">{line}</span>
              <code>{parts}</code>
            </div>
          );
        })}
    </div>
  );
  return (
    <div class="code">
      <div class="sides names">
        {people.map(({ id, label }) => (
          <h2 key={id}>
            <bdi>{label}</bdi>
          </h2>
        ))}
      </div>
      {error && <p class="empty">{sentence(error)}</p>}
      {isWhole ? (
        <div class="sides">
          {sides.map((files, side) => (
            <div key={side}>
              {[...files].map(([file, { length }]) => listing(side, { file, from: 1, to: length }))}
            </div>
          ))}
        </div>
      ) : (
        matches.map((match, index) => (
          <div key={index} class="sides match" data-number={index + 1}>
            {match.map((passage, side) => listing(side, passage))}
          </div>
        ))
      )}
    </div>
  );
}
