import { posix } from 'node:path';
import { REFUSALS_FILE } from '../sandbox/compile-runner.ts';
import { SCRATCH } from '../sandbox/file-system.ts';
import type { Plan } from '../select/plan.ts';
import type { Input } from './launchers/launcher.ts';
import type { Program } from './program.ts';

const KINDS = ['network', 'write', 'missing', 'call'] as const;

/** Something that a program asked for, and that the sandbox does not give. */
export interface Refusal {
  readonly kind: (typeof KINDS)[number];
  /** The host, the path or the system call. */
  readonly subject: string;
}

/** Beside the folder that a job runs in. */
const LIBRARY = 'report-refusals.so';

/** In these the sandbox has what any machine has, so a file that is missing there is not its doing. */
const ORDINARY_FOLDERS = /^\/(box|tmp|var\/tmp|dev|proc|usr|s?bin|lib\w*)(\/|$)/;

/**
 * Runs a test again with sandbox/runner/report-refusals.c loaded, and returns the first refusal of each kind. That run
 * is not judged. A statically linked program does not load the library, and so gives none.
 */
export async function findRefusals(program: Program, input: Input): Promise<Refusal[]> {
  const library = await program.machine.preload('report-refusals');
  const { files } = await program.run(
    { ...input, inputs: new Map([...(input.inputs ?? []), [`../${LIBRARY}`, library]]) },
    { preload: `${SCRATCH}/${LIBRARY}`, collect: 'reports' },
  );
  const fields = files.get(REFUSALS_FILE)?.toString().split('\0') ?? [];
  return KINDS.flatMap((kind) => {
    const subjects = new Set(fields.filter((_, index) => index % 2 === 1 && fields[index - 1] === kind));
    const refusals = [...subjects].map((subject) => ({ kind, subject }));
    return refusals.find((refusal) => concernsStudent(refusal, program.plan)) ?? [];
  });
}

/**
 * Runtimes try many paths that they can do without, and a test may name a bad path on purpose. So a path counts only
 * when the student's own files spell out either it or its folder.
 */
function concernsStudent({ kind, subject }: Refusal, { files, origins }: Plan): boolean {
  if (kind === 'network' || kind === 'call') return true;
  if (kind === 'missing' && ORDINARY_FOLDERS.test(subject)) return false;
  if (kind === 'write' && /^\/(box\/(work|home)|tmp|dev\/shm)\//.test(subject)) return false;
  const folder = posix.dirname(subject);
  const spellings = folder.lastIndexOf('/') > 0 ? [subject, folder] : [subject];
  return [...origins.keys()].some((path) => spellings.some((text) => files.get(path)?.includes(text)));
}
