import type { Action, Change } from '@mm/grader/review-api';
import { useEffect, useRef, useState } from 'preact/hooks';
import { messageOf, request } from './server.ts';

/** Gives the text as it was stored, or throws. */
export type Save = (change: Change) => Promise<string>;

export type Saving = ReturnType<typeof useSaving>;

/** Sends changes one at a time. `version` goes up whenever the folder may have changed, here or elsewhere. */
export function useSaving() {
  const [version, setVersion] = useState(0);
  const [underWay, setUnderWay] = useState(0);
  const [hasSaved, setSaved] = useState(false);
  const [failure, setFailure] = useState('');
  const queue = useRef<Promise<unknown>>(Promise.resolve());
  const refresh = () => setVersion((count) => count + 1);

  useEffect(() => {
    addEventListener('focus', refresh);
    return () => removeEventListener('focus', refresh);
  }, []);
  useEffect(() => {
    const warn = (event: Event) => {
      if (underWay > 0 || document.querySelector('[data-unsaved="true"]')) event.preventDefault();
    };
    addEventListener('beforeunload', warn);
    return () => removeEventListener('beforeunload', warn);
  }, [underWay]);

  async function send<T>(path: string, body: Change | Action): Promise<T> {
    setUnderWay((count) => count + 1);
    const sent = queue.current.then(() => request<T>(path, body));
    queue.current = sent.catch(() => {});
    try {
      const answer = await sent;
      setSaved(true);
      return answer;
    } catch (error) {
      setSaved(false);
      throw error;
    } finally {
      setUnderWay((count) => count - 1);
      refresh();
    }
  }
  const save: Save = async (change) => (await send<{ stored: string }>('change', change)).stored;
  const act = (action: Action) => send<unknown>('action', action);
  /** For an action with no field of its own to show an error: that becomes the `failure`. Gives whether it was saved. */
  async function attempt(action: Action): Promise<boolean> {
    const error = await act(action).then(() => '', messageOf);
    if (error) setFailure(error);
    return !error;
  }
  /** What was typed is saved first. If that fails, the page stays where the error is. */
  async function leave(go: () => void) {
    // Keys that are meant for the next student must not reach this one.
    document.body.ariaBusy = 'true';
    await queue.current;
    await new Promise((resolve) => setTimeout(resolve));
    document.body.ariaBusy = null;
    const unsaved = document.querySelector<HTMLElement>('[data-unsaved="true"]');
    unsaved?.closest('details')?.setAttribute('open', '');
    if (unsaved) unsaved.focus();
    else go();
  }
  const dismiss = () => setFailure('');
  return { save, act, attempt, leave, refresh, version, isSaving: underWay > 0, hasSaved, failure, dismiss };
}
