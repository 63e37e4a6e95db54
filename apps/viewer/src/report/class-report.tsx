import type { Results } from '@mm/grader';
import { useMemo, useRef, useState } from 'preact/hooks';
import { Figures, Notice, PartialRun } from '../ui/parts.tsx';
import { count, number } from '../ui/words.ts';
import { Distribution, PassRates } from './charts.tsx';
import { EVERYONE, type Filter, GRADER_ERRORS, NEEDS_A_LOOK, PENDING } from './filters.ts';
import { Groups } from './groups.tsx';
import { MeasurePlot } from './measure-plot.tsx';
import { scoresOf } from './statistics.ts';
import { StudentTable } from './student-table.tsx';

export function ClassReport({ results }: { results: Results }) {
  const { submissions, assignment, title, groups = [] } = results;
  const scores = useMemo(() => scoresOf(submissions), [submissions]);
  const [filter, setFilter] = useState(EVERYONE);
  const table = useRef<HTMLDivElement>(null);
  const show = (chosen: Filter) => {
    setFilter(chosen);
    table.current?.scrollIntoView();
    table.current?.querySelector('select')?.focus({ preventScroll: true });
  };
  const showThem = (chosen: Filter) => (
    <button type="button" class="link" onClick={() => show(chosen)}>
      Show who
    </button>
  );
  const errors = submissions.filter(GRADER_ERRORS.keeps).length;
  const noted = submissions.filter(NEEDS_A_LOOK.keeps).length;
  const pending = submissions.filter(PENDING.keeps).length;
  const outOf = (score?: number) =>
    score === undefined ? 'none' : `${number(Math.round(score * 10) / 10)} / ${number(scores.maxScore)}`;
  return (
    <div class="stack">
      <div class="heading">
        <div>
          <p class="kicker">{assignment}</p>
          <h1 tabIndex={-1}>{title ?? assignment}</h1>
        </div>
        <Figures
          of={{
            Submissions: number(submissions.length),
            Median: outOf(scores.median),
            Mean: outOf(scores.mean),
          }}
        />
      </div>
      {errors > 0 && (
        <Notice tone="alarm" title={`${count(errors, 'submission')} could not be graded.`}>
          That is no score, not a zero. Mend the cause and grade again. {showThem(GRADER_ERRORS)}
        </Notice>
      )}
      {noted > 0 && (
        <Notice
          tone="waiting"
          title={`${count(noted, 'submission')} ${noted === 1 ? 'needs' : 'need'} a look.`}
        >
          Something was skipped, guessed or has changed. {showThem(NEEDS_A_LOOK)}
        </Notice>
      )}
      {pending > 0 && (
        <Notice tone="waiting" title={`Marks are pending for ${count(pending, 'submission')}.`}>
          Scores leave those points out. {showThem(PENDING)}
        </Notice>
      )}
      <PartialRun results={results} />
      {!results.sandboxed && (
        <Notice tone="plain" title="No sandbox.">
          These programs ran under the limits alone.
        </Notice>
      )}
      <div class="pair">
        <Distribution {...scores} unscored={submissions.length - scores.scored} />
        <Groups kind="mistake" groups={groups} none="No known mistake was found." onShow={show} />
      </div>
      <MeasurePlot submissions={submissions} />
      <div class="pair">
        {(['formatting', 'fault', 'function', 'output'] as const).map((kind) => (
          <Groups key={kind} {...{ kind, groups }} onShow={show} />
        ))}
      </div>
      <PassRates submissions={submissions} onShow={show} />
      <div ref={table}>
        <StudentTable {...{ submissions, filter }} onFilter={setFilter} />
      </div>
    </div>
  );
}
