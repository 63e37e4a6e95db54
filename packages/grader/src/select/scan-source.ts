/**
 * What a C or C++ file defines and includes. It comes from regular expressions and not from a parser, so it can be
 * wrong. It only guides the choice of files, which a build then checks.
 */
export interface Scan {
  /** Functions that other files can call. */
  readonly defines: ReadonlySet<string>;
  /** Those functions with their parameter lists, since C++ overloads share a name without conflicting. */
  readonly signatures: ReadonlySet<string>;
  /** Global variables. */
  readonly variables: ReadonlySet<string>;
  /** Prototypes and `extern` variables: what some file has to define. */
  readonly declares: ReadonlySet<string>;
  readonly includes: readonly Include[];
}

export interface Include {
  /** The path exactly as it is written between the quotes or angle brackets. */
  readonly spelled: string;
  /** Whether it uses angle brackets, as in `<stdio.h>`. */
  readonly angled: boolean;
}

const COMMENT_OR_LITERAL =
  /(include[ \t]*"[^"\n]{0,300}")|\/\/.*|\/\*[\s\S]*?(?:\*\/|$)|"""\n[\s\S]*?(?:"""|$)|"(?:\\.|[^"\\\n]){0,4000}"?|'(?:\\.|[^'\\\n]){0,5}'/g;
export const INCLUDE = /^([ \t]*#[ \t]*include[ \t]*)(["<])([^">\n]+)[">]/gm;
const FUNCTION_HEAD =
  /(?<![\w:~])([\w:~]+)\s*(\((?:[^()]|\([^()]*\))*\))\s*(?:(?:const|noexcept|try)\s*)*(?:->[^()]*|:[^:][\s\S]*)?$/;
/** K&R parameter declarations, as in `main(argc, argv) int argc; char **argv; {`. */
const OLD_STYLE_PARAMETERS = /\)\s*(?:[A-Za-z_][^;(){}]*;\s*){1,30}(?=\{)/g;
const SINGLE_MACRO_CONDITION = /^(?:el)?if(?:def|\s+defined)?[\s(]+(\w+)[\s)]*$/;

/** Replaces each comment and each string or character literal with a space, except the path of an #include. */
export const stripComments = (text: string): string =>
  text.replace(COMMENT_OR_LITERAL, (_, include?: string) => include ?? ' ');

/** Removes comments and whitespace, so that two files which differ only in those compare equal. */
export const bareCode = (text: string): string =>
  text.replace(COMMENT_OR_LITERAL, (found) => (found.startsWith('/') ? '' : found)).replace(/\s+/g, '');

export const macrosIn = (code: string): string[] =>
  [...code.matchAll(/^[ \t]*#[ \t]*define[ \t]+(\w+)/gm)].map(([, name = '']) => name);

/** `isHeaderMacro` says whether one of the submission's headers defines a macro. */
export function scanSource(text: string, isHeaderMacro: (macro: string) => boolean): Scan {
  const code = stripComments(text).replace(/\\\r?\n/g, '');
  const includes = [...code.matchAll(INCLUDE)].map(([, , opener, spelled = '']) => ({
    spelled,
    angled: opener === '<',
  }));
  const ownMacros = new Set(macrosIn(code));
  const isDefined = (macro: string) =>
    /^(__|[1-9])/.test(macro) || ownMacros.has(macro) || isHeaderMacro(macro);
  const preprocessed = preprocess(code, isDefined).replace(OLD_STYLE_PARAMETERS, ')');
  const [defines, signatures] = [new Set<string>(), new Set<string>()];
  const [variables, declares] = [new Set<string>(), new Set<string>()];
  let [depth, start] = [0, 0];
  for (const { 0: token, index } of preprocessed.matchAll(/[{};]/g)) {
    const head = depth === 0 ? preprocessed.slice(Math.max(start, index - 1000), index).trim() : '';
    if (token === ';' || head.endsWith('=')) {
      const isDefinition = head.includes('=') || !/\bextern\b|\)$/.test(head);
      for (const name of externalNamesIn(head)) (isDefinition ? variables : declares).add(name);
    }
    if (token === '{' && depth === 0) {
      const [, name, parameters = ''] = FUNCTION_HEAD.exec(head) ?? [];
      if (name && !/\b(static|inline|template|__attribute__\s*\(\(packed)\b/.test(head)) {
        defines.add(name);
        signatures.add(name + parameters.replace(/\s+/g, ''));
      }
      // Declarations inside extern "C" { … } are still top-level, so that brace adds no depth. Its "C" was stripped.
      if (head !== 'extern') depth++;
    } else if (token !== ';') depth = Math.max(0, depth + (token === '{' ? 1 : -1));
    start = index + 1;
  }
  return { defines, signatures, variables, declares, includes };
}

/** The names with external linkage that a top-level declaration introduces. */
function externalNamesIn(statement: string): string[] {
  if (/\b(static|typedef|using)\b|^(struct|union|enum|class)\s+\w+$/.test(statement)) return [];
  const bare = statement
    .replace(/=[^,]*|\[[^\]]*\]|__attribute__\s*\(\(.*?\)\)/g, '')
    .replace(/\((?!\s*\*).*/s, '');
  return bare.trim().match(/\b[A-Za-z_]\w*(?=\s*(?:[,)]|$))/g) ?? [];
}

/**
 * Approximates the preprocessor: removes directives, and keeps one branch of each #if, since keeping both could
 * unbalance the braces. A branch is skipped if its condition is `0` or a single undefined macro. Any other condition
 * is assumed to be true.
 */
function preprocess(code: string, isDefined: (macro: string) => boolean): string {
  const openConditionals: ('seeking' | 'kept' | 'done')[] = [];
  const isKept = () => (openConditionals.at(-1) ?? 'kept') === 'kept';
  const lines = code.split(/\r\n?|\n/).filter((line) => {
    const directive = /^[ \t]*#[ \t]*(.*)/.exec(line)?.[1]?.trim();
    if (directive === undefined) return isKept();
    const macro = SINGLE_MACRO_CONDITION.exec(directive)?.[1];
    const branch = () => (macro === undefined || isDefined(macro) ? 'kept' : 'seeking');
    if (directive.startsWith('if')) openConditionals.push(isKept() ? branch() : 'done');
    else if (directive.startsWith('el'))
      openConditionals.push(openConditionals.pop() === 'seeking' ? branch() : 'done');
    else if (directive.startsWith('endif')) openConditionals.pop();
    return false;
  });
  return lines.join('\n');
}
