import type { ReviewedClass, ReviewedWork } from '@mm/grader/review-api';
import { Fragment } from 'preact';
import { useState } from 'preact/hooks';
import { Card } from '../ui/parts.tsx';
import { number, sentence } from '../ui/words.ts';
import { DeductionList } from './deduction-list.tsx';
import { enter, Field, fieldsOf } from './field.tsx';
import { messageOf } from './server.ts';
import type { Deducting } from './use-deductions.ts';
import { useKeys } from './use-keys.ts';
import type { Saving } from './use-saving.ts';

interface Props {
  whole: ReviewedClass;
  work: ReviewedWork;
  deducting: Deducting;
  saving: Saving;
}

/** The marks for the work, and then what concerns this student alone. */
export function MarksForm({
  whole,
  work: { result, typed, isLate, work },
  deducting,
  saving: { save, act },
}: Props) {
  const { items, columns, deductions, hasLatePolicy } = whole;
  const cell = (column: string) => ({
    stored: typed[column] ?? '',
    save: (was: string, text: string) => save({ id: result.id, work, column, was, text }),
  });
  const waiver = cell('waive late');
  const [refusal, setRefusal] = useState('');
  const waive = () =>
    isLate &&
    waiver.save(waiver.stored, waiver.stored ? '' : 'yes').then(
      () => setRefusal(''),
      (error) => setRefusal(`Not saved. ${sentence(messageOf(error))}`),
    );
  useKeys({
    m: () => enter(fieldsOf('mark').find(({ value }) => !value) ?? fieldsOf('mark')[0]),
    o: () => enter(fieldsOf('override')[0]),
    g: () => enter(fieldsOf('comment')[0]),
    e: () => enter(fieldsOf('extension')[0]),
    a: () => enter(fieldsOf('adjust')[0]),
    L: () => {
      document.querySelector('.exceptions')?.setAttribute('open', '');
      waive();
    },
  });
  const finish = (
    <button type="button" class="link" onClick={deducting.finish}>
      Nothing more to deduct <kbd>0</kbd>
    </button>
  );
  // Only as it was at first, so that the card does not close while a field is being emptied.
  const [hadException] = useState(
    [columns.extension, columns.daysLate, columns.adjust, 'waive late', 'override'].some(
      (column) => typed[column],
    ) ||
      result.status === 'grader-error' ||
      result.status === 'unreadable',
  );
  const penalty = result.adjustments.find(({ rule }) => rule === 'late');
  return (
    <>
      <Card title="Marks" note={items.length > 0 && finish}>
        <div class="marks">
          {items.map(({ name, column, points, description, extra }) => {
            const item = result.items.find((each) => each.kind === 'hand' && each.name === name);
            return (
              <Fragment key={column}>
                <Field
                  kind="mark"
                  label={name}
                  note={[description, extra && 'extra credit'].filter(Boolean).join(' · ')}
                  outOf={points}
                  placeholder={item?.deductions && !item.overridden ? number(item.points ?? 0) : ''}
                  {...cell(column)}
                />
                {item && <DeductionList {...{ item, deducting, act }} all={deductions} />}
              </Fragment>
            );
          })}
          <Field kind="comment" label="Overall comment" {...cell('comment')} />
        </div>
      </Card>
      <details class="card exceptions" open={hadException}>
        <summary>
          <strong>Exceptions</strong>{' '}
          <span class="note">· {penalty?.reason ?? 'lateness, adjust and override'}</span>
        </summary>
        <div class="marks">
          {hasLatePolicy && (
            <>
              <Field
                kind="extension"
                label="Extension"
                note="Days, or a new due date"
                {...cell(columns.extension)}
              />
              <Field
                kind="days"
                label="Days late"
                note="In place of what the download says"
                {...cell(columns.daysLate)}
              />
            </>
          )}
          {isLate && (
            <label>
              <span>
                <strong>Waive the late penalty</strong> <kbd>L</kbd>
              </span>
              <input type="checkbox" checked={waiver.stored !== ''} onChange={waive} />
              {refusal && (
                <span role="alert" class="error">
                  {refusal}
                </span>
              )}
            </label>
          )}
          <Field
            kind="adjust"
            label="Adjust"
            note="Points to add, after any late penalty"
            {...cell(columns.adjust)}
          />
          <Field
            kind="override"
            label="Override"
            note="The final score, in place of all else"
            outOf={result.maxScore}
            {...cell('override')}
          />
        </div>
      </details>
    </>
  );
}
