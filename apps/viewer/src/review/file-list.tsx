import type { ReviewedWork } from '@mm/grader/review-api';
import { useLayoutEffect } from 'preact/hooks';
import { flaggedLines } from './line-notes.ts';
import type { Mask } from './names.ts';

const HEADINGS = {
  own: 'Own code',
  document: 'Documents',
  library: 'Libraries',
  starter: 'Starter, unchanged',
};

/** Everything that can be opened, in the order of the list. */
export function entriesOf({ files, documents, result }: ReviewedWork) {
  const all = [
    ...files.map((file) => ({ path: file.path, origin: file.origin, flags: flaggedLines(file, result) })),
    ...documents.map(({ path }) => ({ path, origin: 'document' as const, flags: [] })),
  ];
  return Object.keys(HEADINGS).flatMap((origin) => all.filter((entry) => entry.origin === origin));
}

interface Props {
  entries: ReturnType<typeof entriesOf>;
  current?: string;
  mask: Mask;
  onOpen(path: string): void;
}

export function FileList({ entries, current, mask, onOpen }: Props) {
  useLayoutEffect(
    () => document.querySelector('.files [aria-current="true"]')?.scrollIntoView({ block: 'nearest' }),
    [current],
  );
  return (
    <nav class="files" aria-label="Files">
      {entries.map(({ path, origin, flags }, index) => {
        const [, folder, name] = /^(.*\/)?(.*)$/s.exec(mask(path)) ?? [];
        return (
          <div key={path}>
            {origin !== entries[index - 1]?.origin && <h3>{HEADINGS[origin]}</h3>}
            <button
              type="button"
              tabIndex={-1}
              title={mask(path)}
              aria-current={path === current}
              onMouseDown={(event) => event.preventDefault()}
              onClick={() => onOpen(path)}
            >
              <bdi class="note">{folder}</bdi>
              <bdi>{name}</bdi>
              {flags.length > 0 && <span class="count">{flags.length}</span>}
            </button>
          </div>
        );
      })}
    </nav>
  );
}
