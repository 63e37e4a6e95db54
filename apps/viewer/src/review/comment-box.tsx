import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { type SaveText, useDraft } from './use-draft.ts';

const OFFERED = 6;

interface Props {
  stored: string;
  usedComments: readonly string[];
  save: SaveText;
  close(): void;
}

/** Edits the comment on one line, and offers the earlier ones that have the words typed so far. */
export function CommentBox({ stored, usedComments, save, close }: Props) {
  const draft = useDraft(stored, save);
  const box = useRef<HTMLTextAreaElement>(null);
  const [chosen, setChosen] = useState(-1);
  useLayoutEffect(() => {
    box.current?.focus();
    box.current?.parentElement?.scrollIntoView({ block: 'nearest' });
  }, []);
  const words = draft.text.toLowerCase().split(/\s+/);
  const offers = usedComments
    .filter((text) => text !== draft.text && words.every((word) => text.toLowerCase().includes(word)))
    .slice(0, OFFERED);

  async function finish(insists: boolean, offer?: string) {
    if (offer) draft.type(offer);
    const isSaved = await draft.commit(insists);
    if (isSaved && (offer || document.activeElement !== box.current)) close();
  }
  function onKeyDown(event: KeyboardEvent) {
    const { key, shiftKey, isComposing } = event;
    const step = offers.length > 0 && { ArrowDown: 1, ArrowUp: -1 }[key];
    if (isComposing || !(step || key === 'Escape' || (key === 'Enter' && !shiftKey))) return;
    event.preventDefault();
    if (step) return setChosen(Math.max(-1, Math.min(offers.length - 1, chosen + step)));
    if (key === 'Escape') draft.discard();
    // The keys are the page's again at once, even while this is being saved.
    finish(true, key === 'Enter' ? offers[chosen] : undefined);
    box.current?.blur();
  }
  return (
    <div class="comment-box">
      <textarea
        ref={box}
        aria-label="Comment on this line"
        rows={Math.min(8, draft.text.split('\n').length + 1)}
        value={draft.text}
        data-unsaved={draft.isEdited()}
        onInput={({ currentTarget }) => {
          draft.type(currentTarget.value);
          setChosen(-1);
        }}
        onKeyDown={onKeyDown}
        onBlur={() => document.hasFocus() && finish(false)}
      />
      {draft.error && (
        <p role="alert" class="error">
          {draft.error}
        </p>
      )}
      {/^\s*[-−–]\s?\d/.test(draft.text) && (
        <p class="notice waiting">A comment takes no points off. For that, make a deduction under Marks.</p>
      )}
      {offers.map((text, index) => (
        <button
          key={text}
          type="button"
          tabIndex={-1}
          aria-pressed={index === chosen}
          onMouseDown={(event) => event.preventDefault()}
          onClick={() => finish(true, text)}
        >
          {text}
        </button>
      ))}
      <p class="note">
        <kbd>Enter</kbd> saves, and <kbd>Esc</kbd> cancels.{' '}
        {offers.length > 0 && (
          <>
            <kbd>↓</kbd> picks an earlier comment.{' '}
          </>
        )}
        An empty comment is removed.
      </p>
    </div>
  );
}
