import type { ReviewedFile, ReviewedWork } from '@mm/grader/review-api';
import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import { CommentBox } from './comment-box.tsx';
import { highlightedLines } from './highlight.tsx';
import type { Mask } from './names.ts';
import { useKeys } from './use-keys.ts';
import type { Save } from './use-saving.ts';

const KEYS = {
  'j k': 'line',
  'J K': 'by ten',
  f: 'file',
  w: 'flag',
  c: 'comment',
  m: 'marks',
  o: 'override',
  g: 'overall',
  ', .': 'student',
};
const FLAGS = { compiler: 'Compiler', seen: 'Caught here', suspected: 'Suspected' };

interface Props {
  work: ReviewedWork;
  mask: Mask;
  usedComments: readonly string[];
  save: Save;
}

export function CodePane({ work: { files, result, work }, mask, usedComments, save }: Props) {
  const code = useMemo(
    () => files.map(({ path, text }) => highlightedLines(path, mask(text))),
    [work, files.length, mask],
  );
  // The cursor counts the lines of all the files, one after another.
  const starts = code.map((_, index) =>
    code.slice(0, index).reduce((total, { length }) => total + length, 0),
  );
  const count = code.reduce((total, { length }) => total + length, 0);
  const [cursor, setCursor] = useState(0);
  // A box stays open until its comment is saved, so there may be several. Each is for the work that it was opened on.
  const [editing, setEditing] = useState<readonly { at: number; work?: string }[]>([]);
  useLayoutEffect(
    () => document.querySelector('.code .current')?.scrollIntoView({ block: 'nearest' }),
    [cursor],
  );

  const commentAt = ({ path }: ReviewedFile, line: number) =>
    result.lineComments?.find((each) => !each.outdated && each.file === path && each.line === line)?.text;
  const flagged = files.flatMap((file, index) =>
    [
      ...file.flags,
      ...(result.lineComments ?? []).filter((each) => !each.outdated && each.file === file.path),
    ].map(({ line }) => (starts[index] ?? 0) + line - 1),
  );
  const move = (by: number) => () => setCursor((at) => Math.max(0, Math.min(count - 1, at + by)));
  const toNext = (places: number[]) => () =>
    setCursor((at) => places.sort((a, b) => a - b).find((place) => place > at) ?? places[0] ?? at);
  function edit(at: number) {
    setCursor(at);
    setEditing((open) => [...open, { at, work }]);
    document.querySelector<HTMLElement>(`[data-at="${at}"] textarea`)?.focus();
  }
  useKeys({
    j: move(1),
    ArrowDown: move(1),
    k: move(-1),
    ArrowUp: move(-1),
    J: move(10),
    K: move(-10),
    f: toNext(starts),
    w: toNext(flagged),
    c: () => edit(cursor),
    Enter: () => edit(cursor),
  });

  return (
    <section class="code-pane" aria-label="Code">
      <div class="code">
        {files.length === 0 && <p class="empty">No code could be read.</p>}
        {files.map((file, index) => {
          const starter = new Set(file.starterLines);
          return (
            <div key={file.path}>
              <h2>
                <bdi>{mask(file.path)}</bdi>
              </h2>
              {code[index]?.map((parts, offset) => {
                const [line, at] = [offset + 1, (starts[index] ?? 0) + offset];
                const comment = commentAt(file, line);
                const box = editing.find((each) => each.at === at);
                return (
                  <div key={line} data-at={at} class={at === cursor ? 'current' : undefined}>
                    <div class={starter.has(line) ? 'code-line starter' : 'code-line'}>
                      <button
                        type="button"
                        class="number"
                        tabIndex={-1}
                        aria-label={`Comment on line ${line}`}
                        onClick={() => edit(at)}
                      >
                        {line}
                      </button>
                      <code>{parts}</code>
                    </div>
                    {file.flags
                      .filter((flag) => flag.line === line)
                      .map(({ kind, text }) => (
                        <p key={text} class={`notice ${kind === 'seen' ? 'bad' : 'waiting'}`}>
                          <strong>{FLAGS[kind]}:</strong> {mask(text)}
                        </p>
                      ))}
                    {box ? (
                      <CommentBox
                        stored={comment ?? ''}
                        usedComments={usedComments}
                        save={(was, text) =>
                          save({ id: result.id, work: box.work, file: file.path, line, was, text })
                        }
                        close={() => setEditing((open) => open.filter((each) => each.at !== at))}
                      />
                    ) : (
                      comment && (
                        <button type="button" class="line-comment" tabIndex={-1} onClick={() => edit(at)}>
                          {mask(comment)}
                        </button>
                      )
                    )}
                  </div>
                );
              })}
            </div>
          );
        })}
      </div>
      <KeyHelp keys={KEYS} />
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
