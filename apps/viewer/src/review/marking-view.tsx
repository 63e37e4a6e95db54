import type { SubmissionResult } from '@mm/grader';
import type { ListedStudent, ReviewedClass, ReviewedWork } from '@mm/grader/review-api';
import { useMemo } from 'preact/hooks';
import { CauseCard } from '../student/cause.tsx';
import { LineComments } from '../student/line-comments.tsx';
import { Rubric } from '../student/rubric.tsx';
import { Standing, Total } from '../student/student-page.tsx';
import { Card, Notice } from '../ui/parts.tsx';
import { sentence } from '../ui/words.ts';
import { CodePane } from './code-pane.tsx';
import { MarksForm } from './marks-form.tsx';
import { labelOf, type Mask, maskOf } from './names.ts';
import { useAnswer, withIds } from './server.ts';
import type { Save } from './use-saving.ts';

interface Props {
  whole: ReviewedClass;
  student: ListedStudent;
  isHidden: boolean;
  save: Save;
  version: number;
}

/** One student's code, beside their marks and results. */
export function MarkingView({ whole, student, isHidden, save, version }: Props) {
  const { value: work, error } = useAnswer<ReviewedWork>(withIds('work', student.id), version);
  const mask = useMemo(() => maskOf([student], isHidden), [student.id, isHidden]);
  if (!work)
    return error ? (
      <Notice tone="alarm" title="This work cannot be shown.">
        {sentence(error)}
      </Notice>
    ) : null;

  const shown = masked(work.result, mask);
  const comments = work.result.lineComments ?? [];
  const adrift = comments.filter(
    ({ outdated, file }) => outdated || !work.files.some(({ path }) => path === file),
  );
  return (
    <main class="desk">
      <CodePane {...{ work, mask, save }} usedComments={whole.usedComments} />
      <aside class="stack" aria-label="Marks and results">
        <div class="heading">
          <h1>
            <bdi>{labelOf(student, isHidden)}</bdi>
          </h1>
          <Total submission={shown} />
        </div>
        <Standing submission={shown} />
        <MarksForm {...{ work, save }} items={whole.items} />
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
