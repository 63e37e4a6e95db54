import * as z from 'zod';
import { InputError } from '../model/errors.ts';
import { checkSize, MAX_MIB } from '../model/read-file.ts';
import type { LineComment } from '../model/results.ts';
import { decodeText } from '../model/text/decode-text.ts';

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

export function readLineComments(bytes: Buffer | undefined): StoredComment[] {
  if (!bytes) return [];
  checkSize(LINE_COMMENTS, bytes.length, MAX_MIB.edited);
  try {
    return wholeFile.parse(JSON.parse(decodeText(bytes))).comments;
  } catch (error) {
    const [issue] = error instanceof z.ZodError ? error.issues : [];
    const cause = issue ? `${issue.path.join('.')}: ${issue.message}` : 'it is not JSON';
    throw new InputError(
      `${LINE_COMMENTS} is not as this version of mm writes it (${cause}). Mend it, or move it away`,
    );
  }
}

export const writeLineComments = (comments: readonly StoredComment[]): string =>
  `${JSON.stringify({ formatVersion: 1, comments }, null, 1)}\n`;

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
