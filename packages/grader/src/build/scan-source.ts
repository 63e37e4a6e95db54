/** What a C or C++ file defines and includes. This only guides the choice of files: the compiler has the last word. */
export interface Scan {
  /** Functions that other files can call. */
  readonly defines: ReadonlySet<string>;
  readonly includes: readonly string[];
}

const COMMENT_OR_LITERAL =
  /(include[ \t]*"[^"\n]{0,300}")|\/\/.*|\/\*[\s\S]*?(?:\*\/|$)|"(?:\\.|[^"\\\n]){0,4000}"?|'(?:\\.|[^'\\\n]){0,4}'/g;
const INCLUDE = /^[ \t]*#[ \t]*include[ \t]*["<]([^">\n]+)/gm;
const FUNCTION_HEAD = /(?<![\w:~])(\w+)\s*\((?:[^()]|\([^()]*\))*\)\s*(?:noexcept|try)?$/;

/** Blanks comments and literals, but for the names of included files. */
export const stripComments = (text: string): string =>
  text.replace(COMMENT_OR_LITERAL, (_, include?: string) => include ?? ' ');

export function scanSource(text: string): Scan {
  const code = stripComments(text);
  const includes = [...code.matchAll(INCLUDE)].map(([, name = '']) => name);
  const plain = code.replace(/\\\r?\n/g, '').replace(/^[ \t]*#.*/gm, '');
  const defines = new Set<string>();
  let [depth, start] = [0, 0];
  for (const { 0: mark, index } of plain.matchAll(/[{};]/g)) {
    if (mark === '{' && depth === 0) {
      const head = plain.slice(Math.max(start, index - 1000), index).trim();
      const name = FUNCTION_HEAD.exec(head)?.[1];
      if (name && !/\b(static|inline|template|__attribute__\s*\(\(packed)\b/.test(head)) defines.add(name);
      // What stands in extern "C" { … } is still at the top level.
      if (head !== 'extern') depth++;
    } else if (mark !== ';') depth = Math.max(0, depth + (mark === '{' ? 1 : -1));
    start = index + 1;
  }
  return { defines, includes };
}
