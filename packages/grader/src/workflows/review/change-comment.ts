import type { StoredComment } from '../../marks/line-comments.ts';
import { InputError } from '../../model/errors.ts';
import type { Change } from '../../model/review-api.ts';
import type { Sources } from '../../model/sources.ts';
import { printable } from '../../model/text/visible.ts';

/** So many lines on each side are kept with a comment. */
const CONTEXT = 2;

/** Someone else's edit came first, and stays. */
export class ChangedElsewhere extends Error {
  constructor(
    readonly now = '',
    message = now ? `this was changed elsewhere to "${now}"` : 'this was removed elsewhere',
  ) {
    super(message);
  }
}

export const NEW_WORK = 'this student has handed in new work meanwhile. Look at it first';

/** A line has one comment. One that is outdated can only be removed. `work` is what the student has now handed in. */
export function withComment(
  comments: readonly StoredComment[],
  change: Extract<Change, { file: string }>,
  work: string | undefined,
  sources: Sources,
): StoredComment[] {
  const { id, file, line, was, outdated = false } = change;
  const text = change.text.trim();
  if (change.work !== work) throw new InputError(NEW_WORK);
  const old = comments.find(
    (each) =>
      each.id === id &&
      each.file === file &&
      each.line === line &&
      (outdated ? each.work !== work && each.text === was : each.work === work),
  );
  if ((old?.text ?? '') !== was) throw new ChangedElsewhere(old?.text);
  const others = comments.filter((each) => each !== old);
  if (outdated || !text) return others;

  const lines = Object.hasOwn(sources, file) ? (sources[file]?.split('\n') ?? []) : [];
  if (lines[line - 1] === undefined) throw new InputError(`${file} has no line ${line}`);
  const first = Math.max(1, line - CONTEXT);
  const source = lines
    .slice(first - 1, line + CONTEXT)
    .map((code, index) => ({ line: first + index, text: printable(code.slice(0, 300)) }));
  return [...others, { id, work, file, line, text, source }];
}
