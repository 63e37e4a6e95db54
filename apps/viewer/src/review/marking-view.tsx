import type { SubmissionResult } from '@mm/grader';
import type { ListedStudent, ReviewedClass, ReviewedWork } from '@mm/grader/review-api';
import { useMemo, useState } from 'preact/hooks';
import { CauseCard } from '../student/cause.tsx';
import { LineComments } from '../student/line-comments.tsx';
import { Rubric } from '../student/rubric.tsx';
import { Standing, Total } from '../student/student-page.tsx';
import { Card, Notice } from '../ui/parts.tsx';
import { listed, sentence } from '../ui/words.ts';
import { CodePane } from './code-pane.tsx';
import { entriesOf } from './file-list.tsx';
import { GroupActions } from './group-actions.tsx';
import { HistoryCard } from './history-card.tsx';
import type { Cursor } from './line-notes.ts';
import { MarksForm } from './marks-form.tsx';
import { labelOf, type Mask, maskOf } from './names.ts';
import { useAnswer, withIds } from './server.ts';
import { useDeductions } from './use-deductions.ts';
import type { Saving } from './use-saving.ts';

interface Props {
  whole: ReviewedClass;
  student: ListedStudent;
  isHidden: boolean;
  saving: Saving;
}

/** One student's code, beside their marks and results. */
export function MarkingView(props: Props) {
  const { value: work, error } = useAnswer<ReviewedWork>(
    withIds('work', props.student.id),
    props.saving.version,
  );
  if (work) return <Desk {...props} work={work} />;
  return error ? (
    <Notice tone="alarm" title="This work cannot be shown.">
      {sentence(error)}
    </Notice>
  ) : null;
}

function Desk({ whole, student, isHidden, saving, work }: Props & { work: ReviewedWork }) {
  const { save, attempt } = saving;
  const team = whole.students.filter(({ id }) => work.team.includes(id));
  const mask = useMemo(() => maskOf(team, isHidden), [`${work.team}`, isHidden]);
  const [pointed, setPointed] = useState<Cursor>();
  const paths = entriesOf(work).map(({ path }) => path);
  // A resubmission may lack the file that was open.
  const valid = (at?: Cursor) => (at && paths.includes(at.file) ? at : { file: paths[0] ?? '', line: 1 });
  const cursor = valid(pointed);
  const deducting = useDeductions(
    whole,
    work,
    work.files.some(({ path }) => path === cursor.file) ? cursor : undefined,
    attempt,
  );
  const labels = new Map(whole.students.map((each) => [each.id, labelOf(each, isHidden)]));
  const nameOf = (id: string) => labels.get(id) ?? '';
  const teammates = work.team.filter((id) => id !== student.id).map(nameOf);

  const shown = masked(work.result, mask);
  const comments = work.result.lineComments ?? [];
  const adrift = comments.filter(
    ({ outdated, file }) => outdated || !work.files.some(({ path }) => path === file),
  );
  return (
    <main class="desk">
      <CodePane
        {...{ work, cursor, mask, isHidden, deducting, saving }}
        setCursor={(move) => setPointed((at) => move(valid(at)))}
        usedComments={whole.usedComments}
      />
      <aside class="stack" aria-label="Marks and results">
        <div class="heading">
          <h1>
            <bdi>{labelOf(student, isHidden)}</bdi>
          </h1>
          <Total submission={shown} />
        </div>
        {teammates.length > 0 && (
          <p class="note">
            Handed in with {listed(teammates, 6)}. Marks, deductions and comments go to the whole team.
          </p>
        )}
        {student.marker !== whole.marker && (
          <Notice tone="waiting" title="Not in your share.">
            <bdi>{student.marker}</bdi> marks this student. What you change is recorded under your name.
          </Notice>
        )}
        <Standing submission={shown} />
        <MarksForm {...{ whole, work, deducting, saving }} />
        <GroupActions groups={work.groups} deductions={whole.deductions} {...{ nameOf, attempt }} />
        <HistoryCard entries={masked(work.history, mask)} />
        <LineComments
          title="Comments on earlier work"
          comments={masked(adrift, mask)}
          onRemove={(index) => {
            const { file = '', line = 0, text = '', outdated } = adrift[index] ?? {};
            save({ id: student.id, work: work.work, file, line, outdated, was: text, text: '' }).catch(
              () => {},
            );
          }}
        />
        <Rubric
          submission={
            { ...shown, items: shown.items.filter(({ kind }) => kind !== 'hand') } satisfies SubmissionResult
          }
          isOwn={false}
        />
        {shown.causes?.map((cause, index) => (
          <CauseCard key={index} cause={cause} />
        ))}
        {shown.buildLog && (
          <Card title="The compiler said">
            <pre>{shown.buildLog}</pre>
          </Card>
        )}
      </aside>
    </main>
  );
}

/** These hold our own words, which a student's id may happen to be. */
const OURS = ['status', 'verdict', 'kind', 'evidence', 'method', 'stream', 'name'];

const masked = <T,>(value: T, mask: Mask): T =>
  JSON.parse(JSON.stringify(value), (key, each) =>
    typeof each === 'string' && !OURS.includes(key) ? mask(each) : each,
  );
