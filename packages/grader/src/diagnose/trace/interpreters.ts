import { faultOf } from '../../execute/faults/kinds.ts';
import type { FaultReport, RawFrame } from '../../execute/faults/own-code.ts';
import type { Input } from '../../execute/launchers/launcher.ts';
import { overheadOf } from '../../execute/limits.ts';
import type { Program } from '../../execute/program.ts';

/** How each runtime writes a frame. */
const PYTHON = /^ {2}File "(?<path>.+)", line (?<line>\d+), in (?<name>.+)$/gm;
const JAVA = /^\tat (?:\S+\.)?(?<name>[^.(]+)\((?<path>[^:()]+):(?<line>\d+)\)$/gm;
const JAVASCRIPT =
  /^ {4}at (?:(?:async |new )?(?<name>\S+).* \()?(?:file:\/\/)?(?<path>\/.+?):(?<line>\d+):\d+\)?(?: \{)?$/gm;
/** Where Node's `--trace-sigint` finds the program. */
const INTERRUPTED = /^ {4}at (?<name>\S*) ?\((?:file:\/\/)?(?<path>.+?):(?<line>\d+):\d+\)$/gm;

const RECURSION = /RecursionError|StackOverflowError|Maximum call stack size/;
const NULL = /NullPointerException|'NoneType' object|Cannot (read|set) properties of (null|undefined)/;

const framesIn = (text: string, pattern: RegExp): RawFrame[] =>
  [...text.matchAll(pattern)].map(({ groups: { path = '', line, name } = {} }) => ({
    path,
    line: Number(line),
    name,
  }));

/** The exception that ended a Python, Java or JavaScript program, from the trace that it printed. */
export function exceptionIn(stderr: Buffer): FaultReport | undefined {
  const text = stderr.subarray(-200_000).toString();
  const python = text.split('Traceback (most recent call last):\n').slice(1).at(-1) ?? '';
  // The root cause comes last.
  const java =
    text
      .split(/^(?:Exception in thread ".*?"|Caused by:) /m)
      .slice(1)
      .at(-1) ?? '';
  // Node starts a trace with the error's name, which a subclass is free to choose.
  const node = [
    ...text.matchAll(/^(?:\w*(?:Error|Exception)\b.*$|[A-Z]\w*(?: \[\w+\])?(?::.*)?(?=\n {4}at ))/gm),
  ].at(-1);
  const traces = [
    { message: /^\S.*/m.exec(python)?.[0], stack: framesIn(python, PYTHON).reverse() },
    { message: java.split('\n')[0]?.replace(/^(\w+\.)+/, ''), stack: framesIn(java, JAVA) },
    { message: node?.[0], stack: framesIn(text.slice(node?.index), JAVASCRIPT) },
  ];
  const { message, stack = [] } = traces.find((trace) => trace.message && trace.stack.length > 0) ?? {};
  if (!message) return undefined;
  if (RECURSION.test(message)) return { ...faultOf('endless-recursion'), stack };
  const kind = NULL.test(message) ? 'null-pointer' : 'exception';
  return { kind, text: `Nothing catches ${message.slice(0, 200).replace(/\.?$/, '.')}`, stack };
}

/** The signal at which each runtime prints its stack, and any setting that it needs for that. */
const INTERRUPTS: Readonly<Record<string, readonly [signal: string, ...settings: string[]]>> = {
  python3: ['INT'],
  python: ['INT'],
  java: ['QUIT'],
  node: ['INT', 'NODE_OPTIONS=--trace-sigint'],
};

/** Interrupts a Python, Java or JavaScript program that is known to hang on this script. */
export async function interrupt(program: Program, input: Input): Promise<FaultReport | undefined> {
  const { run } = program.plan;
  const [signal, ...settings] =
    (!input.run && Object.hasOwn(INTERRUPTS, run.program ?? '') && INTERRUPTS[run.program ?? '']) || [];
  if (!signal) return undefined;
  // A unit-test framework must first get as far as the case.
  const seconds = Math.max(1, overheadOf(program.assignment.config).cpuSeconds / 2);
  const prefix = ['env', ...settings, 'timeout', '--foreground', '-s', signal, '-k', '0.5', `${seconds}`];
  const workspace = await program.workspace();
  const { stdout, stderr } = await workspace.run({
    input,
    command: run,
    files: workspace.filesFor(input, true),
    prefix,
  });
  const mainThread = /^"main" [\s\S]*?\n\n/m.exec(stdout.subarray(-200_000).toString())?.[0] ?? '';
  const stack = [
    ...framesIn(mainThread, JAVA),
    ...(exceptionIn(stderr)?.stack ?? framesIn(stderr.subarray(-20_000).toString(), INTERRUPTED)),
  ];
  return stack.length > 0 ? { ...faultOf('still-running'), stack } : undefined;
}
