import * as z from 'zod';

/** YAML reads `1` as a number, where a person meant text. */
export const text = z.union([z.string(), z.number()], { error: 'expected text' }).transform(String);
export const name = text.pipe(
  z.string().regex(/^\w[\w.+-]{0,99}$/, 'expected letters, digits, ".", "-" and "_" only'),
);
export const points = z.number().min(0).max(1e6);
export const command = z.string().trim().min(1);
export const oneOrMore = z
  .union([command, z.array(command)], { error: 'expected text, or a list of texts' })
  .transform((value) => [value].flat());

export const MAX_OUTPUT_KIB = 65_536;

export const limits = z
  .strictObject({
    cpuSeconds: z.number().positive().max(3600),
    wallSeconds: z.number().positive().max(3600),
    memoryMiB: z.number().min(8).max(65_536),
    stackMiB: z.int().min(1).max(65_536),
    outputKiB: z.number().positive().max(MAX_OUTPUT_KIB),
    diskMiB: z.number().positive().max(1024),
    processes: z.int().min(1).max(4096),
  })
  .partial();
