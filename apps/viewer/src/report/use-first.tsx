import { useState } from 'preact/hooks';

/** The first few of a list, and a button for the rest. */
export function useFirst<Item>(items: readonly Item[], first: number) {
  const [isOpen, setOpen] = useState(false);
  const more = items.length > first && (
    <button type="button" class="link" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
      {isOpen ? 'Show fewer' : `Show all ${items.length}`}
    </button>
  );
  return [isOpen ? items : items.slice(0, first), more] as const;
}
