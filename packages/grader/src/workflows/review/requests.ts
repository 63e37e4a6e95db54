import * as z from 'zod';
import { InputError } from '../../model/errors.ts';
import type { Action, Change } from '../../model/review-api.ts';

const MAX_TEXT = 20_000;
const MAX_BODY_BYTES = 1 << 20;
const TOO_LONG = `a comment may have ${MAX_TEXT} characters at most`;

const text = z.string().max(MAX_TEXT, TOO_LONG);
const student = { id: z.string(), work: z.string().optional() };
const place = { file: z.string(), line: z.int() };

export const changeSchema: z.ZodType<Change> = z.intersection(
  z.object({ ...student, was: z.string(), text }),
  z.union([z.object({ column: z.string() }), z.object({ ...place, outdated: z.boolean().optional() })]),
);

const use = { item: z.string(), isApplied: z.boolean() };
const ids = z.array(z.string());
export const actionSchema: z.ZodType<Action> = z.discriminatedUnion('kind', [
  z.object({
    kind: z.literal('define'),
    item: z.string(),
    points: z.string(),
    description: text,
    was: z.object({ name: z.string(), points: z.number(), description: z.string() }).optional(),
  }),
  z.object({
    kind: z.literal('deduct'),
    ...student,
    ...use,
    name: z.string().optional(),
    at: z.object(place).optional(),
  }),
  z.object({ kind: z.literal('deduct-group'), ids, ...use, name: z.string() }),
  z.object({ kind: z.literal('comment-group'), ids, text }),
]);

/** Counts the bytes as they come, since a chunked request states no length. */
export async function readBody<T>(request: Request, schema: z.ZodType<T>): Promise<T> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of request.body?.values({ preventCancel: true }) ?? []) {
    size += chunk.length;
    if (size > MAX_BODY_BYTES) throw new InputError(TOO_LONG);
    chunks.push(chunk);
  }
  const json: unknown = await new Response(Buffer.concat(chunks)).json().catch(() => undefined);
  const { data, error } = schema.safeParse(json);
  if (data) return data;
  throw new InputError(
    error?.issues.some(({ code }) => code === 'too_big') ? TOO_LONG : 'expected a change, as JSON',
  );
}
