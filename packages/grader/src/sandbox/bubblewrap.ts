import { realpathSync } from 'node:fs';
import { HOST_NAME } from './etc-files.ts';
import { type Contents, fileSystemArguments, RUNNER } from './file-system.ts';
import { runTool } from './run-tool.ts';
import { installHint, onPath } from './tools.ts';
import { canSwitchUser, ownIds } from './users.ts';

export interface Bubblewrap {
  readonly kind: 'available';
  readonly path: string;
  /** Whether it can bound a tmpfs, which came with version 0.7. */
  readonly canLimitTmpfs: boolean;
}

export interface NoBubblewrap {
  /** With `blocked`, the reason holds the command that lifts the block. */
  readonly kind: 'unavailable' | 'blocked';
  readonly reason: string;
}

/** Finds bubblewrap and tries it, since many containers have it installed and forbid the namespaces that it needs. */
export async function findBubblewrap(): Promise<Bubblewrap | NoBubblewrap> {
  if (process.platform !== 'linux') return unavailable('the sandbox needs Linux');
  const [path] = onPath('bwrap');
  if (!path) return unavailable(`bubblewrap is not installed (${installHint('bwrap')})`);
  const probe = (canLimitTmpfs: boolean) =>
    runTool(path, [
      ...isolationArguments(),
      ...fileSystemArguments(PROBE, canLimitTmpfs),
      '/bin/sh',
      '-c',
      ':',
    ]);
  const available = { kind: 'available', path } as const;
  if (!(await probe(true)).failure) return { ...available, canLimitTmpfs: true };
  const { failure } = await probe(false);
  if (!failure) return { ...available, canLimitTmpfs: false };
  if (APPARMOR_SYMPTOM.test(failure))
    return { kind: 'blocked', reason: `${APPARMOR} (${failure}). ${howToAllow(realpathSync(path))}` };
  return unavailable(
    `bubblewrap cannot make a sandbox here, perhaps because namespaces are not allowed (${failure})`,
  );
}

export const unavailable = (reason: string): NoBubblewrap => ({ kind: 'unavailable', reason });

const APPARMOR = 'AppArmor seems to stop bubblewrap, as it does by default on Ubuntu 24.04';
/** AppArmor lets bubblewrap make its namespaces, and then refuses the first thing that it does in them. */
const APPARMOR_SYMPTOM =
  /(setting up [ug]id map|RTM_NEW(ADDR|LINK)): (Permission denied|Operation not permitted)/;

const howToAllow = (path: string) =>
  `To allow it, run: echo 'abi <abi/4.0>, profile bwrap ${path} flags=(unconfined) { userns, }' | ` +
  'sudo tee /etc/apparmor.d/bwrap && sudo apparmor_parser -r /etc/apparmor.d/bwrap';

/** The command that makes a sandbox and starts the runner in it. The runner's own arguments follow. */
export const bubblewrapCommand = ({ path, canLimitTmpfs }: Bubblewrap, contents: Contents): string[] => [
  path,
  ...isolationArguments(),
  ...fileSystemArguments(contents, canLimitTmpfs),
  RUNNER,
];

/** As little as lets a sandbox start. */
const PROBE: Contents = { ownFiles: new Map(), tools: [], hide: [], scratchBytes: 1 << 20 };

function isolationArguments(): string[] {
  // As root, the runner keeps what it needs to start programs as another user and to clear up after them.
  const kept = ['SETUID', 'SETGID', 'KILL', 'CHOWN', 'FOWNER', 'DAC_OVERRIDE'];
  const { uid, gid } = ownIds();
  const privileges = canSwitchUser()
    ? kept.flatMap((name) => ['--cap-add', `CAP_${name}`])
    : ['--unshare-user', '--uid', `${uid}`, '--gid', `${gid}`];
  return [
    ...['pid', 'net', 'ipc', 'uts', 'cgroup-try'].map((kind) => `--unshare-${kind}`),
    ...['--cap-drop', 'ALL', ...privileges],
    ...['--as-pid-1', '--die-with-parent', '--new-session', '--hostname', HOST_NAME],
  ];
}
