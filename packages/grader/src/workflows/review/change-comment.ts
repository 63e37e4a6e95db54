import { type StoredComment, writeLineComments } from '../../marks/line-comments.ts';
import { InputError } from '../../model/errors.ts';
import type { Change } from '../../model/review-api.ts';
import type { Sources } from '../../model/sources.ts';
import { printable } from '../../model/text/visible.ts';
import { ChangedElsewhere, type Edit, NEW_WORK } from './edit.ts';
import { type Snapshot, teamOf, workOf } from './snapshot.ts';

/** So many lines on each side are kept with a comment. */
const CONTEXT = 2;

/** A line has one comment, which the whole team gets. One that is outdated can only be removed. */
export function changeComment(
  snapshot: Snapshot,
  change: Extract<Change, { file: string }>,
  sourcesOf: (key: string) => Sources,
): Edit {
  const { id, file, line, was, outdated = false } = change;
  const { work, sources } = workOf(snapshot, id);
  const text = change.text.trim();
  if (change.work !== work) throw new InputError(NEW_WORK);
  const isHere = (each: StoredComment) =>
    each.file === file &&
    each.line === line &&
    (outdated ? each.work !== work && each.text === was : each.work === work);
  const here = snapshot.typed.comments.filter(isHere);
  const textFor = (member: string) => here.find((each) => each.id === member)?.text ?? '';
  if (textFor(id) !== was) throw new ChangedElsewhere(textFor(id));

  const ids = teamOf(snapshot, id).filter((member) => textFor(member) === was);
  const comments = snapshot.typed.comments.filter((each) => !(isHere(each) && ids.includes(each.id)));
  if (text && !outdated) {
    const source = linesAround(sourcesOf(sources), file, line, CONTEXT);
    comments.push(...ids.map((member) => ({ id: member, work, file, line, text, source })));
  }
  return { part: 'comments', bytes: writeLineComments(comments), parsed: { comments }, ids };
}

export function linesAround(
  sources: Sources,
  file: string,
  line: number,
  context: number,
): StoredComment['source'] {
  const lines = Object.hasOwn(sources, file) ? (sources[file]?.split('\n') ?? []) : [];
  if (lines[line - 1] === undefined) throw new InputError(`${file} has no line ${line}`);
  const first = Math.max(1, line - context);
  return lines
    .slice(first - 1, line + context)
    .map((code, index) => ({ line: first + index, text: printable(code.slice(0, 300)) }));
}
