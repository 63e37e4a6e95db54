import type { SubmissionResult } from '@mm/grader';
import { useMemo } from 'preact/hooks';
import { Card, Meter } from '../ui/parts.tsx';
import { count, number, percent } from '../ui/words.ts';
import { type Filter, failing } from './filters.ts';
import { passRatesOf, type scoresOf } from './statistics.ts';
import { useFirst } from './use-first.tsx';

const FIRST_TESTS = 24;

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

export function PassRates({ submissions, onShow }: Props) {
  const rates = useMemo(
    () => passRatesOf(submissions).sort((a, b) => a.passed / (a.ran || 1) - b.passed / (b.ran || 1)),
    [submissions],
  );
  const [shown, more] = useFirst(rates, FIRST_TESTS);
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
