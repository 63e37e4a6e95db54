import type { SubmissionResult } from '@mm/grader';
import { useMemo, useState } from 'preact/hooks';
import { Card, Meter } from '../ui/parts.tsx';
import { count, number, percent } from '../ui/words.ts';
import { type Filter, failing, having, making } from './filters.ts';
import { faultsIn, mistakesIn, passRatesOf, type scoresOf } from './statistics.ts';

const FIRST = { mistakes: 4, tests: 24 };

interface Props {
  submissions: readonly SubmissionResult[];
  onShow(filter: Filter): void;
}

export function Distribution({ bins, unscored }: ReturnType<typeof scoresOf> & { unscored: number }) {
  const most = Math.max(1, ...bins.map(({ students }) => students));
  return (
    <Card title="Scores" note={unscored > 0 && `Leaves out ${number(unscored)} with no score`}>
      <ol class="histogram">
        {bins.map(({ from, students }, at) => {
          const next = bins[at + 1];
          const range = `${number(from)} ${next ? `to under ${number(next.from)}` : 'and above'}`;
          return (
            <li key={at} title={`${range}: ${count(students, 'submission')}`}>
              <b>{students > 0 && number(students)}</b>
              <span style={{ height: `calc((100% - 48px) * ${students / most})` }} />
              <small>{next ? number(from) : `${number(from)}+`}</small>
            </li>
          );
        })}
      </ol>
    </Card>
  );
}

export function Mistakes({ submissions, onShow }: Props) {
  const mistakes = useMemo(() => mistakesIn(submissions), [submissions]);
  const [shown, more] = useFirst(mistakes, FIRST.mistakes);
  return (
    <Card title="Commonest mistakes" note={more}>
      {mistakes.length === 0 && <p class="note">No known mistake was found.</p>}
      <ol class="mistakes">
        {shown.map(({ name, summary, students }) => (
          <li key={name}>
            <button type="button" class="link" onClick={() => onShow(making(name))}>
              {name}
            </button>
            <span>{count(students.size, 'student')}</span>
            <p class="note">{summary}</p>
          </li>
        ))}
      </ol>
    </Card>
  );
}

export function Faults({ submissions, onShow }: Props) {
  const faults = useMemo(() => faultsIn(submissions), [submissions]);
  if (faults.length === 0) return null;
  return (
    <Card title="Crashes, hangs and memory errors" note="Students with each kind">
      <ol class="rates">
        {faults.map(([kind, students]) => (
          <li key={kind}>
            <button type="button" class="link" onClick={() => onShow(having(kind))}>
              {kind}
            </button>
            <Meter share={students / submissions.length} />
            <span>{number(students)}</span>
          </li>
        ))}
      </ol>
    </Card>
  );
}

export function PassRates({ submissions, onShow }: Props) {
  const rates = useMemo(
    () => passRatesOf(submissions).sort((a, b) => a.passed / (a.ran || 1) - b.passed / (b.ran || 1)),
    [submissions],
  );
  const [shown, more] = useFirst(rates, FIRST.tests);
  return (
    <Card title="Pass rate by test" note={<>Hardest first, among the programs that ran. {more}</>}>
      <ol class="rates">
        {shown.map(({ name, passed, ran }) => (
          <li key={name} title={`${name}: ${passed} of ${ran} passed`}>
            <button type="button" class="link" onClick={() => onShow(failing(name))}>
              {name}
            </button>
            <Meter share={passed / (ran || 1)} />
            <span>{ran > 0 ? percent(passed / ran) : 'not run'}</span>
          </li>
        ))}
      </ol>
    </Card>
  );
}

/** The first few of a list, and a button for the rest. */
function useFirst<Item>(items: readonly Item[], first: number) {
  const [isOpen, setOpen] = useState(false);
  const more = items.length > first && (
    <button type="button" class="link" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
      {isOpen ? 'Show fewer' : `Show all ${items.length}`}
    </button>
  );
  return [isOpen ? items : items.slice(0, first), more] as const;
}
