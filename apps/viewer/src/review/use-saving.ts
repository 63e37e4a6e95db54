import type { Change } from '@mm/grader/review-api';
import { useEffect, useRef, useState } from 'preact/hooks';
import { request } from './server.ts';

/** Gives the text as it was stored, or throws. */
export type Save = (change: Change) => Promise<string>;

/** Sends changes one at a time. `version` goes up whenever the folder may have changed, here or elsewhere. */
export function useSaving() {
  const [version, setVersion] = useState(0);
  const [underWay, setUnderWay] = useState(0);
  const [hasSaved, setSaved] = useState(false);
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

  const save: Save = async (change) => {
    setUnderWay((count) => count + 1);
    const sent = queue.current.then(() => request<{ stored: string }>('change', change));
    queue.current = sent.catch(() => {});
    try {
      const { stored } = await sent;
      setSaved(true);
      return stored;
    } catch (error) {
      setSaved(false);
      throw error;
    } finally {
      setUnderWay((count) => count - 1);
      refresh();
    }
  };
  return { save, version, isSaving: underWay > 0, hasSaved, settled: () => queue.current };
}
