import * as z from 'zod';
import type { AppliedDeduction } from '../model/results.ts';
import type { Deduction } from '../model/review-api.ts';
import { readJsonFile, writeJsonFile } from './json-file.ts';
import type { Sheet } from './marks-table.ts';

/** In the output folder, and not in its `.mm/`, which may be deleted. */
export const DEDUCTIONS = 'deductions.json';

const wording = { points: z.number().max(0, 'expected a deduction, such as -2'), description: z.string() };
const definition = z.looseObject({
  item: z.string(),
  name: z.string(),
  ...wording,
  /** For a deduction from the assignment that was edited while marking: what the assignment said at that time. */
  replaces: z.object(wording).optional(),
});
const use = z.looseObject({
  /** The student. */
  id: z.string(),
  item: z.string(),
  /** The deduction. Without one, this records that the marker has found nothing more to deduct from the item. */
  name: z.string().optional(),
  by: z.string().optional(),
  /** Set when it was given to a whole group, so that nobody need have read this student's work. */
  viaGroup: z.boolean().optional(),
  /** `work` is a hash of the submission that had this line. */
  place: z
    .object({ file: z.string(), line: z.int().min(1), code: z.string(), work: z.string().optional() })
    .optional(),
});
const wholeFile = z.object({
  formatVersion: z.literal(1),
  defined: z.array(definition),
  applied: z.array(use),
});

export type DeductionUse = z.output<typeof use>;

export interface StoredDeductions {
  readonly defined: readonly z.output<typeof definition>[];
  readonly applied: readonly DeductionUse[];
}

export const readDeductions = (bytes: Buffer | undefined): StoredDeductions =>
  bytes ? readJsonFile(DEDUCTIONS, bytes, wholeFile) : { defined: [], applied: [] };

export const writeDeductions = ({ defined, applied }: StoredDeductions): Buffer =>
  writeJsonFile(DEDUCTIONS, { defined, applied });

type Named = Pick<DeductionUse, 'item' | 'name'>;
export const isSameDeduction = (a: Named, b: Named): boolean => a.item === b.item && a.name === b.name;

export const deductionsInAssignment = ({ items }: Sheet): Deduction[] =>
  items.flatMap(({ name, deductions = [] }) => deductions.map((each) => ({ ...each, item: name })));

/**
 * The assignment's deductions, then those made while marking, so that a new one never changes another's number key.
 * One that was edited in both places has the later edit: the stored one, unless the assignment has changed since.
 */
export function availableDeductions(sheet: Sheet, { defined }: StoredDeductions): Deduction[] {
  const given = deductionsInAssignment(sheet);
  const edited = given.map((own) => {
    const edit = defined.find((each) => isSameDeduction(each, own));
    const isLater = edit?.replaces?.points === own.points && edit.replaces.description === own.description;
    return isLater ? edit : own;
  });
  const made = defined.filter(
    (each) =>
      !each.replaces &&
      sheet.items.some(({ name }) => name === each.item) &&
      !given.some((own) => isSameDeduction(each, own)),
  );
  return [...edited, ...made].map(({ item, name, points, description }) => ({
    item,
    name,
    points,
    description,
  }));
}

/**
 * One student's deductions, by item. Each is listed once, however many lines it is on. An item with an empty list was
 * checked and has none. `work` is what the student has now handed in.
 */
export function deductionsByItem(
  uses: readonly DeductionUse[],
  available: readonly Deduction[],
  work: string | undefined,
): Map<string, AppliedDeduction[]> {
  const byItem = new Map<string, AppliedDeduction[]>();
  for (const { item, name } of uses) if (name === undefined) byItem.set(item, []);
  for (const { item, ...deduction } of available) {
    const own = uses.filter((each) => each.item === item && each.name === deduction.name);
    if (own.length === 0) continue;
    const places = own
      .flatMap(({ place }) => place ?? [])
      .map(({ work: appliedTo, ...place }) => ({ ...place, outdated: appliedTo !== work || undefined }));
    byItem.set(item, [...(byItem.get(item) ?? []), { ...deduction, places }]);
  }
  return byItem;
}
