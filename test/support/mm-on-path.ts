import { chmodSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { bin } from './mm.ts';
import { tree } from './tree.ts';

/** The environment variables with which a shell finds the built command as `mm`, for the rest of this test. */
export function mmOnPath() {
  const tools = tree({ mm: `#!/bin/sh\nexec '${process.execPath}' '${bin}' "$@"\n` });
  chmodSync(join(tools, 'mm'), 0o755);
  return { PATH: `${tools}${delimiter}${process.env.PATH}` };
}
