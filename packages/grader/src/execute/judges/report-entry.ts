import * as z from 'zod';

/** One line of the report that our own harnesses write. The other formats are read into the same shape. */
export const entrySchema = z.object({
  case: z.string(),
  status: z.enum(['listed', 'passed', 'failed', 'skipped']),
  message: z.string().default(''),
  /** The part of its points that a failed case earns. */
  share: z.number().min(0).lt(1).optional(),
  /** What a listed case says of itself. */
  points: z.coerce.number().min(0).nullish(),
  hidden: z.boolean().optional(),
});
export type Entry = z.output<typeof entrySchema>;
