import type { Check } from '../assignment/schema.ts';
import { GraderError } from '../model/errors.ts';
import type { BuildFact, CompilerMessage } from '../model/facts.ts';
import { excerpt } from '../model/text/excerpt.ts';
import { printable } from '../model/text/visible.ts';
import { succeeded } from '../sandbox/job.ts';
import { parseBuildErrors } from '../select/build-clues.ts';
import { buildLog } from './build-log.ts';
import type { Program } from './program.ts';
import { countWarnings } from './warnings/count-warnings.ts';

const MAX_MESSAGES = 200;
const logOf = (bytes: Buffer) => excerpt(bytes, 60, 6000);

export async function buildFact(program: Program): Promise<BuildFact> {
  const built = await program.build.outcome();
  const messages = `${built.stdout}\n${built.stderr}`;
  const log = buildLog(`${built.stdout}`, `${built.stderr}`, succeeded(built));
  return {
    failure: succeeded(built) ? undefined : { ending: built.ending, clues: parseBuildErrors(messages) },
    log: logOf(Buffer.from(log)),
    warnings: countWarnings(messages, program.plan),
    messages: messagesIn(log, program),
  };
}

function messagesIn(log: string, { ownCode }: Program): CompilerMessage[] {
  const lines = new Set(log.split('\n').filter((line) => line.length < 2000));
  const found = [...lines].flatMap((line) => {
    const [, path, number, text = ''] =
      /^(.+?):(\d+)(?::\d+)?: ((?:warning|(?:fatal )?error): .*)/.exec(line) ?? [];
    const [frame] = path ? ownCode.frames([{ name: '', path, line: Number(number) }]) : [];
    return frame ? { file: frame.file, line: frame.line, text: printable(text.slice(0, 300)) } : [];
  });
  return found.slice(0, MAX_MESSAGES);
}

/** What the check printed, or null when it passed. */
export async function checkFact(program: Program, { run, append = '' }: Check): Promise<string | null> {
  const outcome = await (run ? program.build.inspect(run) : program.build.appending(append));
  return succeeded(outcome) ? null : logOf(Buffer.concat([outcome.stdout, outcome.stderr]));
}

/** The names that these object files use and that none of them defines. */
export async function undefinedSymbols(program: Program, objects: string): Promise<string[]> {
  const outcome = await program.build.inspect(
    `for object in ${objects}; do nm -P -g "./$object" || exit; done`,
  );
  if (!succeeded(outcome))
    throw new GraderError(
      `cannot list the symbols of ${objects}: ${excerpt(outcome.stderr, 1, 200).split('\n')[0]}`,
    );
  const symbols = outcome.stdout
    .toString()
    .split('\n')
    .map((line) => line.split(' '));
  const named = (used: boolean) =>
    symbols
      .filter(([, kind = '']) => /^[Uwv]$/.test(kind) === used)
      .map(([name = '']) => (process.platform === 'darwin' ? name.slice(1) : name));
  const defined = new Set(named(false));
  return [...new Set(named(true))].filter((name) => !defined.has(name));
}
