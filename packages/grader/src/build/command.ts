export type Placeholders = Readonly<Record<string, readonly string[]>>;

/** The shell's own words, and variable settings, are no programs to look for. */
const SHELL_WORD =
  /^(\w+=.*|[!.:[{]|cd|exec|export|for|if|while|until|case|set|ulimit|umask|test|exit|command|eval)$/;

/** Turns a shell command line into arguments. A plain one skips the shell, which costs as much as a test. */
export function commandArgv(line: string, values: Placeholders): string[] {
  const words = line.split(/ +/);
  const plain =
    words.every((word) => /^([\w@%+=:,./-]+|\{[a-z]+\})$/.test(word)) && !SHELL_WORD.test(words[0] ?? '');
  if (plain) return words.flatMap((word) => (word.startsWith('{') && values[word.slice(1, -1)]) || word);
  // Values travel as positional parameters, so that no file name is ever read as shell code.
  const parameters: string[] = [];
  const script = line.replace(/(?<!\$)(["']?)\{([a-z]+)\}\1/g, (whole, _quote, name: string) =>
    Object.hasOwn(values, name)
      ? (values[name] ?? []).map((value) => `"\${${parameters.push(value)}}"`).join(' ')
      : whole,
  );
  return ['/bin/sh', '-c', script, 'sh', ...parameters];
}

/** The program of this machine that a command line starts with, if it starts with one. */
export function toolOf(line: string): string[] {
  const [first = ''] = line.split(/\s+/);
  return /^(\/[\w.+/-]+|[\w.+-]+)$/.test(first) && !SHELL_WORD.test(first) ? [first] : [];
}

/** For a command that a person will paste into a shell. */
export const quote = (word: string): string =>
  /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;

/** Gives the command that runs one test again, from the arguments of `mm check`. */
export const checkCommand =
  (...args: string[]) =>
  (test: string): string =>
    ['mm', 'check', ...args, '--only', test].map(quote).join(' ');
