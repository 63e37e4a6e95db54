import { DEDUCTIONS, readDeductions, type StoredDeductions } from '../marks/deductions.ts';
import { extendMarks } from '../marks/extend-marks.ts';
import { LINE_COMMENTS, readLineComments, type StoredComment } from '../marks/line-comments.ts';
import type { Sheet } from '../marks/marks-table.ts';
import { type Marks, readMarks } from '../marks/read-marks.ts';
import type { OutputFolder } from './output-folder.ts';

/** All that markers have typed. */
export interface Typed {
  readonly marks: Marks;
  readonly comments: readonly StoredComment[];
  readonly deductions: StoredDeductions;
  /** The files that hold these. */
  readonly bytes: Readonly<Partial<Record<TypedPart, Buffer>>>;
}

export const TYPED_FILES = { marks: 'marks.csv', comments: LINE_COMMENTS, deductions: DEDUCTIONS } as const;
export type TypedPart = keyof typeof TYPED_FILES;

/**
 * Also gives marks.csv the rows and columns that it lacks. `last` is an earlier reading with the same sheet: a file that
 * has not changed since is not parsed again, and if none has, `last` itself is returned.
 */
export async function readTyped(folder: OutputFolder, sheet: Sheet, last?: Typed): Promise<Typed> {
  const bytes = {
    marks: folder.read(TYPED_FILES.marks),
    comments: folder.read(TYPED_FILES.comments),
    deductions: folder.read(TYPED_FILES.deductions),
  };
  const unchanged = <Part extends TypedPart>(part: Part) => {
    const [now, before] = [bytes[part], last?.bytes[part]];
    return (now && before ? now.equals(before) : now === before) ? last?.[part] : undefined;
  };
  const [marks, comments, deductions] = [unchanged('marks'), unchanged('comments'), unchanged('deductions')];
  if (last && marks && comments && deductions) return last;
  const typed = {
    marks: marks ?? readMarks(bytes.marks ?? Buffer.alloc(0), sheet),
    comments: comments ?? readLineComments(bytes.comments),
    deductions: deductions ?? readDeductions(bytes.deductions),
  };
  const extended = marks ? undefined : extendMarks(bytes.marks, sheet);
  if (extended) await folder.write(TYPED_FILES.marks, extended, true);
  return { ...typed, bytes: { ...bytes, marks: extended ?? bytes.marks } };
}
