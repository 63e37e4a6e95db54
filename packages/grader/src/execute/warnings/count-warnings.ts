import { posix } from 'node:path';
import type { Plan } from '../../select/plan.ts';
import { stripComments } from '../../select/scan-source.ts';
import { KNOWN_WARNINGS } from './known-warnings.ts';

const WARNING = /^(.*?):(\d+)(?::\d+)?: warning: (.*)/;
/** gcc and clang end a warning with the option that controls it, such as `[-Wformat=]`. */
const OPTION = /\[-W([^\]=,]+)[^\]]*\]$/;

/**
 * Counts the warnings in a build's log that cost points. Each compiler release warns of more, and a score must not
 * depend on the release. So a warning counts only if gcc 12 has it too, or the assignment asks for it by name.
 */
export function countWarnings(log: string, { build, files }: Pick<Plan, 'build' | 'files'>): number {
  const driverScripts = [...files].filter(([path]) => /^driver\/(.*\.(sh|mk)|Makefile)$/.test(path));
  const commands = [...build.map(({ line }) => line), ...driverScripts.map(([, bytes]) => String(bytes))];
  const requested = new Set(commands.join(' ').match(/(?<=-W)[\w+-]+/g));
  // A header's warning comes once for each file that includes it, and counts once. Quoted source is no warning.
  const lines = new Set(log.split('\n').map((line) => line.replace(/^\.\//, '')));
  return [...lines].filter((line) => {
    const [, path = '', number, text] = WARNING.exec(line) ?? [];
    if (text === undefined || /^ *\d* \||^driver\//.test(line)) return false;
    const option = OPTION.exec(text)?.[1];
    if (option === undefined) return true;
    if (option.startsWith('unused-but-set-'))
      return !isUpdatedInPlace(text, String(files.get(posix.normalize(path)) ?? ''), Number(number));
    return KNOWN_WARNINGS.has(option) || requested.has(option);
  }).length;
}

/**
 * gcc 12 takes `count++` and `count += n` for uses of a variable. gcc 16 and clang do not, and report it under the same
 * option as a variable that is only assigned. So the two cases are told apart by the source, from the declaration on.
 */
function isUpdatedInPlace(warning: string, source: string, line: number): boolean {
  const name = /['‘](\w+)['’]/.exec(warning)?.[1];
  if (!name) return false;
  const rest = stripComments(
    source
      .split('\n')
      .slice(line - 1)
      .join('\n'),
  );
  const fromDeclaration = rest.slice(Math.max(0, rest.search(new RegExp(String.raw`\b${name}\b`))));
  const update = String.raw`(\+\+|--)\s*${name}\b|(?<![\w.>])${name}\s*(\+\+|--|([-+*/%&|^]|<<|>>)=)`;
  return new RegExp(update).test(untilEndOfBlock(fromDeclaration));
}

function untilEndOfBlock(code: string): string {
  let depth = 0;
  for (const { 0: brace, index } of code.matchAll(/[{}]/g)) {
    depth += brace === '{' ? 1 : -1;
    if (depth < 0) return code.slice(0, index);
  }
  return code;
}
