import { useEffect, useRef, useState } from 'preact/hooks';
import { sentence } from '../ui/words.ts';
import { messageOf, Refusal } from './server.ts';

/** Stores `text` in place of `was`, and gives it as it was stored. */
export type SaveText = (was: string, text: string) => Promise<string>;

/** Text that is being typed over what is `stored`. It replaces only what the person saw when they began. */
export function useDraft(stored: string, save: SaveText) {
  const [, redraw] = useState({});
  const draft = useRef({
    text: stored,
    was: stored,
    isEdited: false,
    error: '',
    isInConflict: false,
    turn: Promise.resolve(true),
  }).current;
  const update = (change: Partial<typeof draft>) => redraw({ ...Object.assign(draft, change) });
  useEffect(() => {
    if (!draft.isEdited && stored !== draft.was) update({ text: stored, was: stored });
  }, [stored]);

  async function send(insists: boolean): Promise<boolean> {
    if (!draft.isEdited) return true;
    if (draft.isInConflict && !insists) return false;
    const { text } = draft;
    try {
      const was = await save(draft.was, text);
      update({ was, isEdited: draft.text !== text, error: '', isInConflict: false });
      return true;
    } catch (error) {
      const now = error instanceof Refusal ? error.now : undefined;
      const isInConflict = now !== undefined;
      const advice = isInConflict ? ' Enter saves yours anyway, and Escape drops it.' : '';
      update({
        error: `Not saved. ${sentence(messageOf(error))}${advice}`,
        isInConflict,
        was: now ?? draft.was,
      });
      return false;
    }
  }
  return {
    text: draft.text,
    error: draft.error,
    isEdited: () => draft.isEdited,
    type: (text: string) => update({ text, isEdited: true }),
    discard: () => update({ text: stored, was: stored, isEdited: false, error: '', isInConflict: false }),
    /** Gives whether all is saved. Only one who `insists`, after being told, replaces a change from elsewhere. */
    commit(insists = false): Promise<boolean> {
      const isTold = insists && draft.isInConflict;
      draft.turn = draft.turn.then(() => send(isTold));
      return draft.turn;
    },
  };
}
