/** What each placeholder, such as `{sources}`, stands for. */
export type Placeholders = Readonly<Record<string, readonly string[]>>;

/** A command line of an assignment, parsed. */
export interface Command {
  readonly line: string;
  /** A plain command is started without a shell, which costs as much as a test. */
  readonly needsShell: boolean;
  /** The one program that it starts. Absent for a pipeline, a list, or a name that the shell works out. */
  readonly program?: string;
  /** The program of this machine that it starts with, if it starts with one. */
  readonly tools: readonly string[];
  /** Every program that it may start by name, in any part of a pipeline or list. The shell's own commands are among them. */
  readonly programs: readonly string[];
  /** The files that it names as built: after `-o`, or as `./NAME`. */
  readonly products: readonly string[];
  /** The names of the placeholders in it. */
  readonly placeholders: readonly string[];
  argv(values: Placeholders): string[];
  /** The same, but any shell gives way to `program`, so that how it ends is seen. `under` goes before it. */
  execArgv(values: Placeholders, under?: readonly string[]): string[];
}

/** The shell's own words, and variable settings, are no programs to look for. */
const SHELL_WORD =
  /^(\w+=.*|[!.:[{]|cd|exec|export|for|if|while|until|case|set|ulimit|umask|test|exit|command|eval)$/;

const WORD = /(?:[^\s"'\\|&;<>()`#]|\\.|'[^']*'|"(?:[^"\\]|\\.)*")+/.source;
const REDIRECTION = String.raw`\d?(?:[<>]&|>>|<|>) *${WORD}`;
/** One program, with any variable settings, arguments and redirections. */
const SIMPLE = new RegExp(
  String.raw`^((?:(?:\w+=(?:${WORD})?|${REDIRECTION}) +)*)(?:exec +)?((["']?)([\w.+/-]+)\3(?: *${REDIRECTION}| +${WORD})*)$`,
);

export const parseCommand = (line: string): Command => parse(line, false);

/** Even a plain command is then started by a shell, which reports a missing program as exit status 127. */
export const inShell = (line: string): Command => parse(line, true);

function parse(line: string, wantsShell: boolean): Command {
  const words = line.split(/ +/);
  const [first = ''] = line.split(/\s/);
  const needsShell =
    wantsShell ||
    SHELL_WORD.test(first) ||
    !words.every((word) => /^([\w@%+=:,./-]+|\{[a-z]+\})$/.test(word));
  const [, settings, rest, , name] = SIMPLE.exec(line) ?? [];
  const program = name && !SHELL_WORD.test(name) ? name : undefined;
  const argv = (values: Placeholders) =>
    needsShell
      ? shellArgv(line, values)
      : words.flatMap((word) => (word.startsWith('{') && values[word.slice(1, -1)]) || word);
  return {
    line,
    needsShell,
    program,
    tools: /^(\/[\w.+/-]+|[\w.+-]+)$/.test(first) && !SHELL_WORD.test(first) ? [first] : [],
    programs: programsIn(line),
    products: line.match(/(?<=\s-o |(?:^|[\s"'])\.\/)[\w.-]+(?=[\s"']|$)/g) ?? [],
    placeholders: line.match(/(?<=(?<![$'])\{)[a-z]+(?=\})/g) ?? [],
    argv,
    execArgv: (values, under = []) =>
      needsShell && program
        ? shellArgv(`${settings}exec {under} ${rest}`, { ...values, under })
        : [...under, ...argv(values)],
  };
}

/** What may stand before a program's name in a command. */
const COMMAND_PREFIX = new RegExp(
  String.raw`^\s*(?:(?:\w+=(?:${WORD})?|${REDIRECTION}|[!{]|if|then|else|elif|while|until|do|exec)\s+)*`,
);

function programsIn(line: string): string[] {
  const commands = line.match(new RegExp(`(?:${REDIRECTION}|${WORD}|[ \t])+`, 'g')) ?? [];
  const names = commands.flatMap(
    (command) => /^[\w.+/-]+(?=\s|$)/.exec(command.replace(COMMAND_PREFIX, ''))?.[0] ?? [],
  );
  return [...new Set(names)];
}

/** Values travel as positional parameters, so that no file name is ever read as shell code. */
function shellArgv(line: string, values: Placeholders): string[] {
  const parameters: string[] = [];
  const parameter = (value: string) => `"\${${parameters.push(value)}}"`;
  const fill = (text: string, spell: (words: readonly string[]) => string) =>
    text.replace(/(?<!\$)\{([a-z]+)\}/g, (whole, name: string) =>
      Object.hasOwn(values, name) ? spell(values[name] ?? []) : whole,
    );
  const script = line.replace(/\\.|'[^']*'|"(?:[^"\\]|\\.)*"|[^'"\\]+/gs, (part) => {
    const [mark = ''] = /^["']/.exec(part) ?? [];
    const inner = mark ? part.slice(1, -1) : part;
    if (!mark || Object.keys(values).some((name) => inner === `{${name}}`))
      return fill(inner, (words) => words.map(parameter).join(' '));
    // A longer string may be a command itself, as in sh -c './program {args}'.
    return fill(part, (words) => mark + parameter(words.map(quote).join(' ')) + mark);
  });
  return ['/bin/sh', '-c', script, 'sh', ...parameters];
}

/** For a command that a person will paste into a shell. */
export const quote = (word: string): string =>
  /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;

/** Gives the command that runs one test again, from the words of the command that runs them all. */
export const checkCommand =
  (...words: string[]) =>
  (test: string): string =>
    [...words, '--only', test].map(quote).join(' ');
