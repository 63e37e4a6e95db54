import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** Where a program is on PATH, or undefined. */
export const which = (tool) =>
  (process.env.PATH ?? '')
    .split(delimiter)
    .map((folder) => join(folder, tool))
    .find(existsSync);

/** Call first in a test. Without one of the tools it skips and says why; under CI it fails. */
export function needs(context, ...tools) {
  const missing = tools.filter((tool) => !which(tool)).join(', ');
  if (missing && process.env.CI) throw new Error(`CI must have ${missing}`);
  if (missing) context.skip(`needs ${missing}, which is not installed`);
}
