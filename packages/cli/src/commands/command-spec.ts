import { type Command, InvalidArgumentError } from 'commander';

/** All that `--help` needs of a command. It imports nothing heavy: the work is loaded when it is asked for. */
export interface CommandSpec {
  readonly name: string;
  readonly summary: string;
  readonly examples: readonly string[];
  define(command: Command): Command;
  /** `run` gets the arguments, then the options, and gives the exit status. An InputError makes that 2. */
  load(): Promise<{ run(...args: never[]): number | Promise<number> }>;
}

export const examples = (lines: readonly string[]): string =>
  `\nExamples:\n${lines.map((line) => `  ${line}`).join('\n')}`;

export const ASSIGNMENT = ['<assignment>', 'a built-in name (see mm list) or a folder'] as const;
export const RUN_AS = [
  '--run-as <uid>',
  'as root without the sandbox, run programs as this numeric user',
] as const;

export const GIVEN = [
  '--given <path>',
  'code that you gave out, which then counts for nothing in a comparison (may be repeated)',
] as const;

export const ALSO = [
  '--also <dir>',
  "compare with an earlier term's results or download too (may be repeated)",
] as const;

export const repeated = (value: string, earlier: string[] = []): string[] => [...earlier, value];

export function wholeNumber(value: string): number {
  if (!/^[1-9]\d{0,8}$/.test(value)) throw new InvalidArgumentError('Expected a whole number from 1.');
  return Number(value);
}
