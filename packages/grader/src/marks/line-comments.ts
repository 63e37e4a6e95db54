import * as z from 'zod';
import type { LineComment } from '../model/results.ts';
import { readJsonFile, writeJsonFile } from './json-file.ts';

/** In the output folder, and not in its `.mm/`, which may be deleted. */
export const LINE_COMMENTS = 'line-comments.json';

const line = z.int().min(1);
const stored = z.looseObject({
  id: z.string(),
  /** A hash of the work that it was typed for. */
  work: z.string().optional(),
  file: z.string(),
  line,
  text: z.string(),
  source: z.array(z.object({ line, text: z.string() })),
});
const wholeFile = z.object({ formatVersion: z.literal(1), comments: z.array(stored) });

export type StoredComment = z.output<typeof stored>;

export const readLineComments = (bytes: Buffer | undefined): StoredComment[] =>
  bytes ? readJsonFile(LINE_COMMENTS, bytes, wholeFile).comments : [];

export const writeLineComments = (comments: readonly StoredComment[]): Buffer =>
  writeJsonFile(LINE_COMMENTS, { comments });

/** One student's, in the order of their code. `work` is what they have now handed in. */
export function commentsOn(
  all: readonly StoredComment[],
  id: string,
  work?: string,
): LineComment[] | undefined {
  const own = all
    .filter((comment) => comment.id === id)
    .map(({ file, line, text, source, work: typedFor }) => ({
      file,
      line,
      text,
      source,
      outdated: typedFor !== work || undefined,
    }))
    .sort((a, b) => a.file.localeCompare(b.file, 'en') || a.line - b.line);
  return own.length > 0 ? own : undefined;
}
