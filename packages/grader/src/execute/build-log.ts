/** One message of a build tool: its own line, the lines that lead up to it, and the source and notes after it. */
interface Message {
  readonly kind: 'error' | 'warning' | 'other';
  readonly lines: string[];
  /** gcc's "main.c: In function 'f':", which it prints once for all of the messages in that function. */
  readonly scope?: string;
}

const SCOPE = /^(.+?): (?:In [a-z ]+ .*|At top level|At global scope):$/;
const LEAD_IN =
  /^In file included from |^In [a-z ]+ .*,$|^ +(?:inlined )?from .*[,:]$|: in function .*:$|: +(?:recursively )?required (?:from|by) /;
const NOTE = /^\S.*?: note: /;
const CARET = /^[\s~]*\^[\s~^]*$/;
/** A compiler's, a linker's or an interpreter's label. The first on a line counts, since the text may quote anything. */
const LABEL =
  /(warning)(?:\[\w+\]| \w+)?:|error(?:\[\w+\]| \w+)?:|undefined (?:reference|symbol)|multiple definition|\*\*\* |\bld: /i;
/** ar says this on stderr whenever it makes a new library. */
const ROUTINE = /^[\w/-]*ar: creating .*\n/gm;

/**
 * What a build printed, in the order in which to read it. A log is cut to a bounded size, and one macro can set off
 * hundreds of warnings, so errors come first. Build tools echo their commands and their progress on stdout: that
 * comes last after a failure, and is left out after a success.
 */
export function buildLog(stdout: string, stderr: string, hasSucceeded: boolean): string {
  const [onStdout, onStderr] = [messagesIn(stdout), messagesIn(stderr.replace(ROUTINE, ''))];
  const diagnostics = [...onStdout.filter(({ kind }) => kind !== 'other'), ...onStderr];
  // After a failure, text on stderr without a label may be the error, as with "sh: cc: not found".
  const isUrgent = ({ kind }: Message) => kind === 'error' || (kind === 'other' && !hasSucceeded);
  const ordered = [
    ...diagnostics.filter(isUrgent),
    ...diagnostics.filter((message) => !isUrgent(message)),
    ...(hasSucceeded ? [] : onStdout.filter(({ kind }) => kind === 'other')),
  ];
  return ordered
    .flatMap(({ scope, lines }, index) =>
      scope && scope !== ordered[index - 1]?.scope ? [scope, ...lines] : lines,
    )
    .map((line) => `${line}\n`)
    .join('');
}

function messagesIn(output: string): Message[] {
  const lines = output ? output.replace(/\n$/, '').split('\n') : [];
  const messages: Message[] = [];
  let leadIn: string[] = [];
  let scope: { line: string; file: string } | undefined;
  for (const [index, line] of lines.entries()) {
    const start = line.slice(0, 1000);
    const last = messages.at(-1);
    const [, file] = SCOPE.exec(start) ?? [];
    // javac and older versions of clang quote a line of source as it is, above a caret.
    const isDetail =
      /^\s|^$/.test(start) || NOTE.test(start) || CARET.test(lines[index + 1]?.slice(0, 1000) ?? '');
    if (file) scope = { line, file };
    else if (LEAD_IN.test(start)) leadIn.push(line);
    else if (isDetail && last && last.kind !== 'other') last.lines.push(...leadIn.splice(0), line);
    else {
      const own = scope && line.startsWith(`${scope.file}:`) ? scope.line : undefined;
      messages.push({ kind: kindOf(start), lines: [...leadIn, line], scope: own });
      leadIn = [];
    }
  }
  return leadIn.length > 0 ? [...messages, { kind: 'other', lines: leadIn }] : messages;
}

function kindOf(line: string): Message['kind'] {
  // The linker puts its own name before a warning too.
  const label = LABEL.exec(line.replace(/^\S*ld: (?=warning:)/, ''));
  if (!label) return 'other';
  return label[1] ? 'warning' : 'error';
}
