import { FIXED_COLUMNS, itemLabel } from '../../marks/marks-table.ts';
import { setMarks, typedCells } from '../../marks/set-mark.ts';
import { InputError } from '../../model/errors.ts';
import type { Change } from '../../model/review-api.ts';
import { ChangedElsewhere, type Edit, NEW_WORK } from './edit.ts';
import { type Snapshot, teamOf, workOf } from './snapshot.ts';

/**
 * An item's mark and the overall comment go to the whole team, apart from a member who was given something different.
 * The other columns are about one person.
 */
export function changeMark(snapshot: Snapshot, change: Extract<Change, { column: string }>): Edit {
  const { id, column, was, text } = change;
  const team = teamOf(snapshot, id);
  const stored = cellOf(snapshot, id, column);
  if (stored !== was) throw new ChangedElsewhere(stored);
  if (change.work !== workOf(snapshot, id).work) throw new ChangedElsewhere(was, NEW_WORK);
  const shared = [FIXED_COLUMNS.comment, ...snapshot.graded.sheet.items.map(({ name }) => itemLabel(name))];
  const ids = shared.includes(column)
    ? team.filter((member) => cellOf(snapshot, member, column) === was)
    : [id];
  return { ...editCells(snapshot, column, new Map(ids.map((member) => [member, text]))), ids: team };
}

/** Adds a paragraph to the overall comment of each student who does not have it yet. */
export function commentOnGroup(snapshot: Snapshot, ids: readonly string[], typed: string): Edit {
  const text = typed.trim();
  if (!text) throw new InputError('the comment is empty');
  const comments = ids.map((id) => {
    const before = snapshot.typed.marks.get(id)?.comment;
    const hasIt = `\n${before ?? ''}\n`.includes(`\n${text}\n`);
    return [id, [before, !hasIt && text].filter(Boolean).join('\n')] as const;
  });
  return editCells(snapshot, FIXED_COLUMNS.comment, new Map(comments));
}

export function cellOf({ graded, typed }: Snapshot, id: string, column: string): string {
  const cells = typedCells(typed.marks.get(id), graded.sheet);
  if (!Object.hasOwn(cells, column)) throw new InputError(`there is no column "${column}"`);
  return cells[column] ?? '';
}

function editCells({ graded, typed }: Snapshot, column: string, textById: ReadonlyMap<string, string>): Edit {
  const { bytes, marks } = setMarks(typed.bytes.marks as Buffer, graded.sheet, column, textById);
  return { part: 'marks', bytes, parsed: { marks }, ids: [...textById.keys()] };
}
