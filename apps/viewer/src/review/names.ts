import type { ListedStudent } from '@mm/grader/review-api';

export const labelOf = ({ id, name, number }: ListedStudent, isHidden: boolean): string =>
  isHidden ? `Student ${number}` : name || id;

export type Mask = (text: string) => string;

/** Blanks out these students' ids and names, which often stand in a comment or a file's name too. */
export function maskOf(students: readonly Pick<ListedStudent, 'id' | 'name'>[], isHidden: boolean): Mask {
  const words = students
    .flatMap(({ id, name = '' }) => [id, id.replace(/\.[a-z.]+$/i, ''), ...name.split(/[\s,_]+/)])
    .filter((word) => word.length > 2)
    .sort((a, b) => b.length - a.length);
  if (!isHidden || words.length === 0) return (text) => text;
  const any = words.map((word) => word.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&')).join('|');
  const pattern = new RegExp(`(?<!\\p{L})(${any})(?!\\p{L})`, 'giu');
  return (text) => text.replace(pattern, '███');
}
