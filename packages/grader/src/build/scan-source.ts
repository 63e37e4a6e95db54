/** What a C or C++ file defines and includes. This only guides the choice of files: the compiler has the last word. */
export interface Scan {
  /** Functions that are not static. */
  readonly defines: ReadonlySet<string>;
  readonly includes: readonly string[];
}

const COMMENT_OR_TEXT = /\/\/.*|\/\*[\s\S]*?(?:\*\/|$)|"(?:\\.|[^"\\\n])*"?|'(?:\\.|[^'\\\n]){0,4}'/g;

/** Blanks comments and literals, but for the names of included files. */
export const stripComments = (text: string): string =>
  text.replace(COMMENT_OR_TEXT, (match, offset: number) =>
    match.startsWith('"') && /include\s*$/.test(text.slice(Math.max(0, offset - 20), offset)) ? match : ' ',
  );

export function scanSource(text: string): Scan {
  const code = stripComments(text);
  const includes = [...code.matchAll(/^[ \t]*#[ \t]*include[ \t]*["<]([^">\n]+)/gm)].map(
    (match) => match[1] ?? '',
  );
  const plain = code.replace(/^[ \t]*#(?:\\\r?\n|.)*/gm, '');
  const defines = new Set<string>();
  let depth = 0;
  let start = 0;
  for (const { 0: mark, index } of plain.matchAll(/[{};]/g)) {
    if (mark === '{' && depth === 0) {
      const head = plain.slice(Math.max(start, index - 1000), index).trim();
      const name = /([\w:~]+)\s*\((?:[^()]|\([^()]*\))*\)\s*(?:noexcept|try)?$/.exec(head)?.[1];
      if (name && !/\b(static|inline|template|struct\s+__attribute__)\b|::/.test(head.split('(')[0] ?? ''))
        defines.add(name);
      if (head !== 'extern') depth++;
    } else if (mark !== ';') depth = Math.max(0, depth + (mark === '{' ? 1 : -1));
    start = index + 1;
  }
  return { defines, includes };
}
