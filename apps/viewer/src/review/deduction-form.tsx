import type { Deduction } from '@mm/grader/review-api';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { count, sentence } from '../ui/words.ts';
import { messageOf } from './server.ts';
import type { Saving } from './use-saving.ts';

interface Props {
  item: string;
  was?: Deduction & { students: number };
  act: Saving['act'];
  close(): void;
}

/** Makes a deduction, or edits the one that `was`. */
export function DeductionForm({ item, was, act, close }: Props) {
  const [points, setPoints] = useState(was ? `${was.points}` : '');
  const [description, setDescription] = useState(was?.description ?? '');
  const [error, setError] = useState('');
  const [isSent, setSent] = useState(false);
  const first = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => {
    first.current?.focus();
    first.current?.select();
  }, []);
  function onSubmit(event: Event) {
    event.preventDefault();
    if (isSent) return;
    setSent(true);
    act({ kind: 'define', item, points, description, was }).then(close, (failure) => {
      setSent(false);
      setError(`Not saved. ${sentence(messageOf(failure))}`);
    });
  }
  return (
    <form class="deduction-form" onSubmit={onSubmit} onKeyDown={({ key }) => key === 'Escape' && close()}>
      <input
        ref={first}
        aria-label="Points off"
        placeholder="−2"
        inputMode="decimal"
        value={points}
        data-unsaved
        onInput={({ currentTarget }) => setPoints(currentTarget.value)}
      />
      <input
        aria-label="What it is for"
        placeholder="What the student is told"
        value={description}
        onInput={({ currentTarget }) => setDescription(currentTarget.value)}
      />
      <button type="submit">Save</button>
      <p class={error ? 'error' : 'note'} role={error ? 'alert' : undefined}>
        {error || (was && was.students > 0 && `This changes it for ${count(was.students, 'student')}.`)}{' '}
        <kbd>Esc</kbd> cancels.
      </p>
    </form>
  );
}
