import { chmodSync, existsSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { SCRATCH } from './file-system.ts';

/** The name of whichever user programs run as, so that their output does not depend on who grades them. */
export const USER_NAME = 'student';
export const HOST_NAME = 'sandbox';
const NOBODY = 65_534;

/**
 * Writes, under `folder`, the files in which the C library looks up users and hosts. The host's own would name its
 * users and its network. Returns each file's path, by its path in the sandbox.
 */
export function writeEtcFiles(folder: string, uid: number, gid: number): Map<string, string> {
  const student = (id: number) => `${USER_NAME}:x:${id}:${gid}:${USER_NAME}:${SCRATCH}/home:/bin/sh`;
  const files = {
    passwd: [
      'root:x:0:0:root:/root:/bin/sh',
      ...[...new Set([uid, loginUid() ?? uid])].map(student),
      `nobody:x:${NOBODY}:${NOBODY}:nobody:/nonexistent:/bin/false`,
    ],
    group: ['root:x:0:', `${USER_NAME}:x:${gid}:`, `nogroup:x:${NOBODY}:`],
    hosts: [`127.0.0.1 localhost ${HOST_NAME}`, '::1 localhost ip6-localhost'],
    'nsswitch.conf': ['passwd', 'group', 'hosts', 'services', 'protocols'].map((name) => `${name}: files`),
  };
  const etc = mkdtempSync(join(folder, 'etc-'));
  return new Map(
    Object.entries(files).map(([name, lines]) => {
      const path = join(etc, name);
      writeFileSync(path, `${lines.join('\n')}\n`);
      chmodSync(path, 0o644);
      return [`/etc/${name}`, path];
    }),
  );
}

/** getlogin() looks up the user who logged in, whom programs inherit. After sudo, that is not the user they run as. */
function loginUid(): number | undefined {
  const [path, unset] = ['/proc/self/loginuid', 2 ** 32 - 1];
  const uid = existsSync(path) ? Number(readFileSync(path, 'utf8')) : unset;
  return uid === unset ? undefined : uid;
}
