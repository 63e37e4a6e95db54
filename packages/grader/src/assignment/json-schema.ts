import { toJSONSchema } from 'zod';
import { configSchema } from './schema.ts';

/** What editors check assignment.yaml against. Draft 7 is the newest that they all read. */
export const jsonSchema = (): string =>
  `${JSON.stringify(toJSONSchema(configSchema, { io: 'input', target: 'draft-7' }), null, 2)}\n`;
