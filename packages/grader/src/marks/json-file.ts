import * as z from 'zod';
import { InputError } from '../model/errors.ts';
import { checkSize, MAX_MIB } from '../model/read-file.ts';
import { decodeText } from '../model/text/decode-text.ts';

/** Parses a JSON file that holds people's typing. A damaged one is an error, since treating it as empty would lose that. */
export function readJsonFile<T>(name: string, bytes: Buffer, schema: z.ZodType<T>): T {
  checkSize(name, bytes.length, MAX_MIB.edited);
  try {
    return schema.parse(JSON.parse(decodeText(bytes)));
  } catch (error) {
    const [issue] = error instanceof z.ZodError ? error.issues : [];
    const cause = issue ? `${issue.path.join('.')}: ${issue.message}` : 'it is not JSON';
    throw new InputError(
      `${name} is not as this version of mm writes it (${cause}). Fix it, or move it away`,
    );
  }
}

/** Refuses content that `readJsonFile` would refuse for its size. */
export function writeJsonFile(name: string, content: object): Buffer {
  const bytes = Buffer.from(`${JSON.stringify({ formatVersion: 1, ...content }, null, 1)}\n`);
  checkSize(name, bytes.length, MAX_MIB.edited);
  return bytes;
}
