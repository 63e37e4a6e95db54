import { useLayoutEffect } from 'preact/hooks';

/** Single keys, which do nothing while text is being typed, or the page is busy. */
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
      if (!document.body.ariaBusy) actions[event.key]?.();
    };
    addEventListener('keydown', onKey);
    return () => removeEventListener('keydown', onKey);
  });
}
