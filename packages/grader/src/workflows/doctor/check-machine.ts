import { messageOf } from '../../model/errors.ts';
import { findBubblewrap } from '../../sandbox/bubblewrap.ts';
import { type Machine, withMachine } from '../../sandbox/machine.ts';
import { installHint, packageOf } from '../../sandbox/tools.ts';
import { buildsC, buildsCPlusPlus, findsLeak, type Trial, versionOf } from './trials.ts';

export interface MachineCheck {
  readonly name: string;
  readonly ok: boolean;
  /** Set for a tool that is installed, and does not work. */
  readonly broken?: boolean;
  /** Whether a class can be graded without it. */
  readonly optional: boolean;
  readonly neededFor: string;
  /** The version, or what is wrong and how to fix it. */
  readonly detail: string;
}

const TOOLS: readonly (readonly [name: string, neededFor: string, trial?: Trial])[] = [
  ['gcc', "C, and the grader's own runner", buildsC],
  ['nm', 'finding forbidden calls'],
  ['valgrind', 'memory checks', findsLeak],
  ['gdb', 'values at a crash'],
  ['g++', 'C++', buildsCPlusPlus],
  ['javac', 'Java'],
  ['java', 'Java'],
  ['python3', 'Python'],
  ['node', 'JavaScript'],
];

/** Tries the sandbox, and each tool in the place where programs will use it. */
export async function checkMachine(): Promise<MachineCheck[]> {
  const bubblewrap = await findBubblewrap();
  const ok = bubblewrap.kind === 'available';
  const checks: MachineCheck[] = [
    {
      name: 'sandbox',
      ok,
      optional: false,
      neededFor: 'mm grade',
      detail: ok ? bubblewrap.path : bubblewrap.reason,
    },
  ];
  return withMachine({ sandbox: 'preferred' }, async (machine) => {
    for (const [name, neededFor, trial] of TOOLS)
      checks.push({ name, optional: name !== 'gcc', neededFor, ...(await tryTool(machine, name, trial)) });
    return checks;
  });
}

async function tryTool(machine: Machine, name: string, trial?: Trial) {
  const tool = await machine.tool(name);
  if (!tool) return { ok: false, detail: `not installed (${installHint(name)})` };
  try {
    const said = await machine.withBox([tool], 32 << 20, async (box) => [
      await versionOf(box, name),
      ...(trial ? [await trial(box)] : []),
    ]);
    return { ok: true, detail: said.join('; ') };
  } catch (error) {
    const hasRunner = await machine.ready().then(Boolean, () => false);
    if (!hasRunner && name !== 'gcc')
      return { ok: false, detail: `found at ${tool.path}, but it cannot be tried until gcc works` };
    return { ok: false, broken: true, detail: `${tool.path}: ${messageOf(error)}. ${remedy(name)}` };
  }
}

function remedy(name: string): string {
  const packages = { gcc: 'gcc binutils libc6-dev', 'g++': 'g++', valgrind: 'valgrind libc6-dbg' }[name];
  const isCompiler = name === 'gcc' || name === 'g++';
  const install =
    process.platform === 'darwin' && isCompiler
      ? 'xcode-select --install'
      : `on Debian or Ubuntu: sudo apt install --reinstall ${packages ?? packageOf(name)}`;
  return `Put a working ${name} first on PATH, or install it again (${install})`;
}
