import { randomBytes } from 'node:crypto';
import {
  availableDeductions,
  type DeductionUse,
  deductionsInAssignment,
  isSameDeduction,
  type StoredDeductions,
  writeDeductions,
} from '../../marks/deductions.ts';
import { decimalIn } from '../../model/csv/read-table.ts';
import { InputError } from '../../model/errors.ts';
import type { Action } from '../../model/review-api.ts';
import type { Sources } from '../../model/sources.ts';
import { linesAround } from './change-comment.ts';
import { ChangedElsewhere, type Edit, NEW_WORK } from './edit.ts';
import { type Snapshot, teamOf, workOf } from './snapshot.ts';

type ActionOf<Kind> = Extract<Action, { kind: Kind }>;

/** Makes a deduction, or changes one for everyone who has it. `2` and `-2` both take two points off. */
export function defineDeduction(snapshot: Snapshot, { item, was, ...typed }: ActionOf<'define'>): Edit {
  const { defined, applied } = snapshot.typed.deductions;
  const most = itemOf(snapshot, item).points;
  const amount = Math.abs(decimalIn(typed.points) ?? Number.NaN);
  if (!(amount <= most))
    throw new InputError(`the points are "${typed.points}", but must be a number from 0 to ${most}`);
  const description = typed.description.trim();
  if (!description) throw new InputError('a deduction needs a sentence that says what it is for');
  const now = was && deductionOf(snapshot, item, was.name);
  if (now && (now.points !== was.points || now.description !== was.description))
    throw new ChangedElsewhere(`${now.points} ${now.description}`);

  const named = { item, name: was?.name ?? `made-${randomBytes(4).toString('hex')}` };
  const given = deductionsInAssignment(snapshot.graded.sheet).find((each) => isSameDeduction(each, named));
  const replaces = given && { points: given.points, description: given.description };
  const definition = { ...named, points: 0 - amount, description, replaces };
  const at = defined.findIndex((each) => isSameDeduction(each, named));
  const ids = applied.filter((use) => isSameDeduction(use, named)).map(({ id }) => id);
  return editOf({ defined: at < 0 ? [...defined, definition] : defined.with(at, definition), applied }, ids);
}

/** Gives a team a deduction, or takes it back: from one line if a line is named, and otherwise altogether. */
export function applyDeduction(
  snapshot: Snapshot,
  { id, item, name, at, isApplied, ...action }: ActionOf<'deduct'>,
  by: string,
  sourcesOf: (key: string) => Sources,
): Edit {
  const { work, sources } = workOf(snapshot, id);
  if (action.work !== work) throw new InputError(NEW_WORK);
  if (name === undefined) itemOf(snapshot, item);
  else deductionOf(snapshot, item, name);
  const [source] = at ? linesAround(sourcesOf(sources), at.file, at.line, 0) : [];
  const place = at && { ...at, code: source?.text.trim() ?? '', work };
  const ids = teamOf(snapshot, id);
  const isReplaced = (use: DeductionUse) => {
    if (!ids.includes(use.id) || !isSameDeduction(use, { item, name })) return false;
    if (!place) return !isApplied || !use.place;
    return use.place?.file === place.file && use.place.line === place.line && use.place.work === work;
  };
  const { defined, applied } = snapshot.typed.deductions;
  const added = isApplied ? ids.map((member) => ({ id: member, item, name, by, place })) : [];
  return editOf({ defined, applied: [...applied.filter((use) => !isReplaced(use)), ...added] }, ids);
}

/** Taking it back leaves it with those who were given it one by one. */
export function deductFromGroup(
  snapshot: Snapshot,
  { ids, item, name, isApplied }: ActionOf<'deduct-group'>,
  by: string,
): Edit {
  deductionOf(snapshot, item, name);
  const { defined, applied } = snapshot.typed.deductions;
  const members = new Set(ids);
  const kept = applied.filter(
    (use) => !(use.viaGroup && members.has(use.id) && isSameDeduction(use, { item, name })),
  );
  const added = isApplied ? [...members].map((id) => ({ id, item, name, by, viaGroup: true })) : [];
  return editOf({ defined, applied: [...kept, ...added] }, ids);
}

const editOf = (deductions: StoredDeductions, ids: readonly string[]): Edit => ({
  part: 'deductions',
  bytes: writeDeductions(deductions),
  parsed: { deductions },
  ids,
});

function itemOf({ graded }: Snapshot, name: string) {
  const item = graded.sheet.items.find((each) => each.name === name);
  if (!item) throw new InputError(`no hand-marked item is named "${name}"`);
  return item;
}

function deductionOf({ graded, typed }: Snapshot, item: string, name: string) {
  const found = availableDeductions(graded.sheet, typed.deductions).find((each) =>
    isSameDeduction(each, { item, name }),
  );
  if (!found) throw new InputError(`${item} has no deduction named "${name}"`);
  return found;
}
