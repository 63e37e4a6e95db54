import type { Difference, DifferenceRow } from '@mm/grader';

const ONLY = {
  'line-endings': 'line endings',
  'final-newline': 'the newline at the end',
  whitespace: 'white space',
  'letter-case': 'upper and lower case',
};

export function Diff({ difference }: { difference: Difference }) {
  const { rows, caret, stream, file, line, column, only } = difference;
  const first = rows.find(({ same }) => !same);
  const markAt = (row: DifferenceRow) => (row === first && row.expected && row.actual ? caret : undefined);
  return (
    <figure class="listing">
      <figcaption>
        First difference: line {line}, column {column} of {file ?? stream}
        {only && `. The outputs differ only in ${ONLY[only]}`}
      </figcaption>
      <div class="diff">
        {(['expected', 'actual'] as const).map((side) => (
          <figure key={side} class={side}>
            <figcaption>{side === 'expected' ? '− Expected' : '+ Actual'}</figcaption>
            <div class={rows.length === 1 ? 'lines wrapped' : 'lines'}>
              {rows.map((row, at) => (
                <Line key={at} row={row} side={side} mark={markAt(row)} />
              ))}
            </div>
          </figure>
        ))}
      </div>
    </figure>
  );
}

function Line({ row, side, mark }: { row: DifferenceRow; side: 'expected' | 'actual'; mark?: number }) {
  const own = row[side];
  if (!own) return <div class="absent">{side === 'expected' ? 'no such line' : 'this line is missing'}</div>;
  const { line, text } = own;
  const [marked = ''] = text.slice(mark ?? text.length);
  return (
    <div class={row.same ? undefined : 'changed'}>
      <span class="gutter">
        {line} {row.same ? ' ' : side === 'expected' ? '−' : '+'}
      </span>
      {text.slice(0, mark)}
      {marked && <mark>{marked}</mark>}
      {mark !== undefined && text.slice(mark + marked.length)}
    </div>
  );
}
