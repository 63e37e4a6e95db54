import type { ReviewedClass, ReviewedWork } from '@mm/grader/review-api';
import { useEffect, useState } from 'preact/hooks';
import { Card } from '../ui/parts.tsx';
import { number, sentence } from '../ui/words.ts';
import { messageOf } from './server.ts';
import { type SaveText, useDraft } from './use-draft.ts';
import { useKeys } from './use-keys.ts';
import type { Save } from './use-saving.ts';

/** A comment is also saved when typing has paused for this long. Half a number would be a wrong mark. */
const PAUSE_MS = 1000;

const fieldsOf = (kind: string) => [
  ...document.querySelectorAll<HTMLInputElement>(`.marks [name="${kind}"]`),
];

function enter(field?: HTMLInputElement) {
  field?.focus();
  if (field?.name !== 'comment') field?.select();
}

export function MarksForm({
  items,
  work: { result, typed, isLate, work },
  save,
}: {
  items: ReviewedClass['items'];
  work: ReviewedWork;
  save: Save;
}) {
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
    L: waive,
  });
  return (
    <Card title="Marks">
      <div class="marks">
        {items.map(({ name, column, points, description, extra }) => (
          <Field
            key={column}
            kind="mark"
            label={name}
            note={[description, extra && 'extra credit'].filter(Boolean).join(' · ')}
            outOf={points}
            {...cell(column)}
          />
        ))}
        <Field
          kind="override"
          label="Override"
          note="The final score, in place of all else"
          outOf={result.maxScore}
          {...cell('override')}
        />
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
        <Field kind="comment" label="Overall comment" {...cell('comment')} />
      </div>
    </Card>
  );
}

interface FieldProps {
  kind: 'mark' | 'override' | 'comment';
  label: string;
  note?: string;
  outOf?: number;
  stored: string;
  save: SaveText;
}

function Field({ kind, label, note, outOf, stored, save }: FieldProps) {
  const draft = useDraft(stored, save);
  useEffect(() => {
    const timer = kind === 'comment' ? setTimeout(draft.commit, PAUSE_MS) : undefined;
    return () => clearTimeout(timer);
  }, [draft.text]);

  function onKeyDown(event: KeyboardEvent) {
    const field = event.currentTarget as HTMLInputElement;
    if (event.isComposing || !(event.key === 'Escape' || (event.key === 'Enter' && !event.shiftKey))) return;
    event.preventDefault();
    if (event.key === 'Escape' && draft.error) draft.discard();
    draft.commit(event.key === 'Enter');
    field.blur();
    if (event.key === 'Enter') enter(fieldsOf(kind)[fieldsOf(kind).indexOf(field) + 1]);
  }
  const shared = {
    name: kind,
    value: draft.text,
    'aria-label': label,
    'aria-invalid': draft.error !== '',
    'data-unsaved': draft.isEdited(),
    onInput: (event: Event) => draft.type((event.currentTarget as HTMLInputElement).value),
    onBlur: () => draft.commit(),
    onKeyDown,
  };
  return (
    <div class={kind === 'comment' ? 'field wide' : 'field'}>
      <span>
        <strong>{label}</strong> <span class="note">{note}</span>
      </span>
      {kind === 'comment' ? (
        <textarea rows={2} {...shared} />
      ) : (
        <input inputMode="decimal" autocomplete="off" {...shared} />
      )}
      {outOf !== undefined && <span class="note">/ {number(outOf)}</span>}
      {draft.error && (
        <p role="alert" class="error">
          {draft.error}
        </p>
      )}
    </div>
  );
}
