import { useEffect } from 'preact/hooks';
import { number } from '../ui/words.ts';
import { type SaveText, useDraft } from './use-draft.ts';

/** A comment is also saved when typing has paused for this long. Half a number would be a wrong mark. */
const PAUSE_MS = 1000;

export const fieldsOf = (kind: string) => [
  ...document.querySelectorAll<HTMLInputElement>(`.marks [name="${kind}"]`),
];

export function enter(field?: HTMLInputElement) {
  field?.closest('details')?.setAttribute('open', '');
  field?.focus();
  if (field?.name !== 'comment') field?.select();
}

interface FieldProps {
  kind: 'mark' | 'override' | 'extension' | 'days' | 'adjust' | 'comment';
  label: string;
  note?: string;
  outOf?: number;
  /** What counts while the cell is empty. */
  placeholder?: string;
  stored: string;
  save: SaveText;
}

/** One cell of marks.csv. */
export function Field({ kind, label, note, outOf, placeholder, stored, save }: FieldProps) {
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
    placeholder,
    value: draft.text,
    'aria-label': label,
    'aria-invalid': draft.error !== '',
    'data-unsaved': draft.isEdited(),
    onInput: (event: Event) => draft.type((event.currentTarget as HTMLInputElement).value),
    onBlur: () => draft.commit(),
    onKeyDown,
  };
  return (
    <div class={`field for-${kind}`}>
      <span>
        <strong>{label}</strong> <span class="note">{note}</span>
      </span>
      {kind === 'comment' ? (
        <textarea rows={2} {...shared} />
      ) : (
        <input
          inputMode={kind === 'extension' || kind === 'adjust' ? 'text' : 'decimal'}
          autocomplete="off"
          {...shared}
        />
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
