import type { ReviewedWork } from '@mm/grader/review-api';
import { useState } from 'preact/hooks';
import { CommentBox } from './comment-box.tsx';
import { DocumentView } from './document-view.tsx';
import { entriesOf, FileList } from './file-list.tsx';
import { FileView } from './file-view.tsx';
import type { Cursor } from './line-notes.ts';
import type { Mask } from './names.ts';
import type { Deducting } from './use-deductions.ts';
import { useKeys } from './use-keys.ts';
import type { Saving } from './use-saving.ts';

const KEYS = {
  'j k': 'line',
  'f F': 'file',
  w: 'flag',
  c: 'comment',
  '1–9': 'deduct',
  d: 'on this line',
  m: 'marks',
  g: 'overall',
  ', .': 'student',
};

interface Props {
  work: ReviewedWork;
  cursor: Cursor;
  setCursor(move: (cursor: Cursor) => Cursor): void;
  mask: Mask;
  isHidden: boolean;
  usedComments: readonly string[];
  deducting: Deducting;
  saving: Saving;
}

/** The list of a student's files, and the one that is open. */
export function CodePane({
  work: whole,
  cursor,
  setCursor,
  mask,
  isHidden,
  usedComments,
  deducting,
  saving,
}: Props) {
  const { files, documents, result, work } = whole;
  const entries = entriesOf(whole);
  const isOpen = ({ path }: { path: string }) => path === cursor.file;
  const [file, handedIn, index] = [files.find(isOpen), documents.find(isOpen), entries.findIndex(isOpen)];
  // A box stays open until its comment is saved, so there may be several. Each is for the work that it was opened on.
  const [editing, setEditing] = useState<readonly (Cursor & { work?: string })[]>([]);

  function goTo(place?: Cursor) {
    const go = () => place && setCursor(() => place);
    if (editing.length > 0 && place?.file !== cursor.file) saving.leave(go);
    else go();
  }
  const open = (path?: string) => goTo(path === undefined ? undefined : { file: path, line: 1 });
  const move = (by: number) => () =>
    setCursor((at) => ({ ...at, line: Math.max(1, Math.min(file?.lineCount ?? 1, at.line + by)) }));
  function toNextFlag() {
    const flagged = entries.flatMap(({ path, flags }, order) =>
      flags.map((line) => ({ file: path, line, order })),
    );
    const next =
      flagged.find(({ order, line }) => order > index || (order === index && line > cursor.line)) ??
      flagged[0];
    goTo(next && { file: next.file, line: next.line });
  }
  function edit(line: number) {
    if (!file) return;
    goTo({ file: file.path, line });
    setEditing((boxes) => [...boxes, { file: file.path, line, work }]);
    document.querySelector<HTMLElement>(`[data-at="${line}"] textarea`)?.focus();
  }
  function editorAt(line: number, stored: string) {
    const isHere = (each: Cursor) => each.file === cursor.file && each.line === line;
    const box = editing.find(isHere);
    return (
      box && (
        <CommentBox
          {...{ stored, usedComments }}
          save={(was, text) => saving.save({ id: result.id, ...box, was, text })}
          close={() => setEditing((boxes) => boxes.filter((each) => !isHere(each)))}
        />
      )
    );
  }
  useKeys({
    j: move(1),
    ArrowDown: move(1),
    k: move(-1),
    ArrowUp: move(-1),
    J: move(10),
    K: move(-10),
    f: () => open(entries[(index + 1) % entries.length]?.path),
    F: () => open(entries.at(index - 1)?.path),
    w: toNextFlag,
    c: () => edit(cursor.line),
    Enter: () => edit(cursor.line),
  });

  const query = new URLSearchParams({ id: result.id, path: cursor.file, work: work ?? '' });
  return (
    <section class="code-pane" aria-label="Code">
      <div class="browser">
        {entries.length > 1 && <FileList {...{ entries, mask }} current={cursor.file} onOpen={open} />}
        <div class="code" key={cursor.file}>
          {index < 0 ? (
            <p class="empty">No code could be read.</p>
          ) : (
            <h2>
              <bdi>{mask(cursor.file)}</bdi>
            </h2>
          )}
          {file && (
            <FileView
              {...{ file, result, mask, editorAt }}
              address={`file?${query}`}
              cursor={cursor.line}
              onPoint={(line) => goTo({ file: file.path, line })}
              onEdit={edit}
              onRemove={(deduction, line) => deducting.toggle(deduction, { file: file.path, line })}
            />
          )}
          {handedIn && (
            <DocumentView
              key={isHidden}
              document={handedIn}
              address={`document?${query}`}
              {...{ mask, isHidden }}
            />
          )}
        </div>
      </div>
      <KeyHelp
        keys={
          deducting.awaitsNumber
            ? { '1–9': `puts that deduction on line ${cursor.line}`, Esc: 'cancels' }
            : KEYS
        }
      />
    </section>
  );
}

export const KeyHelp = ({ keys }: { keys: Readonly<Record<string, string>> }) => (
  <p class="key-help">
    {Object.entries(keys).map(([pressed, does]) => (
      <span key={pressed}>
        {pressed.split(' ').map((key) => (
          <kbd key={key}>{key}</kbd>
        ))}{' '}
        {does}
      </span>
    ))}
  </p>
);
