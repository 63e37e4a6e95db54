import { readFileSync } from 'node:fs';
import { once } from '../model/memoize.ts';

/** User ids that neither Debian nor systemd hands out. The kernel counts processes by user, so each loop takes its own. */
export const SPARE_USERS = { first: 60_578, count: 600 };

/**
 * Whether programs can run as one of the spare users. That takes root, but root in a user namespace may have no id
 * besides its own, as under `unshare --map-root-user` and in some rootless containers.
 */
export const canSwitchUser = once(
  (): boolean => process.getuid?.() === 0 && ['uid_map', 'gid_map'].every(hasSpareIds),
);

/** Who programs are when they cannot run as a spare user: our own user, under an ordinary id if ours is root's. */
export const ownIds = (): { uid: number; gid: number } =>
  process.getuid?.() ? { uid: process.getuid(), gid: process.getgid?.() ?? 0 } : { uid: 1000, gid: 1000 };

/** Each line of a map is a range: its first id in this namespace, its first id outside, and its length. */
function hasSpareIds(map: string): boolean {
  let lines: string[];
  try {
    lines = readFileSync(`/proc/self/${map}`, 'utf8').trim().split('\n');
  } catch {
    // A kernel without user namespaces has no maps, and every id.
    return true;
  }
  return lines.some((line) => {
    const [first = 0, , length = 0] = line.trim().split(/\s+/).map(Number);
    return first <= SPARE_USERS.first && SPARE_USERS.first + SPARE_USERS.count <= first + length;
  });
}
