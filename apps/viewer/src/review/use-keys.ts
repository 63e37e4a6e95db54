import { useLayoutEffect, useState } from 'preact/hooks';

/** Single keys, which do nothing while text is being typed. */
export function useKeys(actions: Readonly<Record<string, () => unknown>>): void {
  useLayoutEffect(() => {
    const onKey = (event: KeyboardEvent) => {
      const own =
        event.key === 'Enter'
          ? 'a, button, summary, input, textarea, select'
          : 'input:not([type="checkbox"]), textarea, select';
      const isTaken =
        event.ctrlKey || event.metaKey || event.altKey || (event.target as Element).matches(own);
      if (isTaken || event.defaultPrevented || !Object.hasOwn(actions, event.key)) return;
      event.preventDefault();
      actions[event.key]?.();
    };
    addEventListener('keydown', onKey);
    return () => removeEventListener('keydown', onKey);
  });
}

/** Keys with less time than this between them belong together. */
const BURST_MS = 700;

/**
 * Ignores a key that comes between two students, and the rest of its burst: without their start, the letters of a comment
 * would be commands. Gives whether that has just happened.
 */
export function useDroppedKeys(): boolean {
  const [hasDropped, setDropped] = useState(false);
  useLayoutEffect(() => {
    let droppedAt = -BURST_MS;
    const onKey = (event: KeyboardEvent) => {
      if (event.ctrlKey || event.metaKey || event.altKey || /^(Shift|Tab|F\d+)$/.test(event.key)) return;
      const isBetween =
        document.body.ariaBusy || !document.querySelector('.desk, .progress, .empty, .notice.alarm');
      const drops = event.timeStamp - droppedAt < BURST_MS || (isBetween && !',.'.includes(event.key));
      setDropped(Boolean(drops));
      if (!drops) return;
      droppedAt = event.timeStamp;
      event.preventDefault();
      event.stopPropagation();
    };
    addEventListener('keydown', onKey, true);
    return () => removeEventListener('keydown', onKey, true);
  }, []);
  return hasDropped;
}
