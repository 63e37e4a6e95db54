import { Parser, type Tree } from 'web-tree-sitter';
import { type Grammar, parserFor } from '../model/parsers.ts';
import { isPauseDue, pause } from './pause.ts';

/** tree-sitter is given its text in chunks of this length, and asks again whenever it goes back. */
const CHUNK = 1024;
/** Ordinary code is read about twice. After each unclosed comment or string, the rest of the file is read once more. */
const READS_PER_CHUNK = 20;
/** For a whole submission. A long block of Python comments is also read many times, and must fit. */
const SPARE_READS = 20_000;
/** For a file that is slow in some way that reads do not show. */
const MAX_MS = 20_000;

/**
 * Gives a function that parses the files of one submission, pausing as it goes. It gives undefined for a file that takes
 * far more work than its length explains. Work is counted in reads, so that a busy machine skips no more than an idle one.
 */
export function boundedParser() {
  let spareReads = SPARE_READS;
  return async (grammar: Grammar, text: string): Promise<Tree | undefined> => {
    const { language } = await parserFor(grammar);
    // A paused parse keeps its state in the parser, so two of them cannot share one.
    const parser = new Parser().setLanguage(language);
    let ownReads = READS_PER_CHUNK * (1 + text.length / CHUNK);
    let isCutOff = false;
    const read = (index: number) => {
      if (ownReads > 0) ownReads--;
      else if (spareReads > 0) spareReads--;
      else isCutOff = true;
      // Ending the text is the only way to stop the lexer in the middle of a token.
      return isCutOff ? '' : chunkAt(text, index);
    };
    let tree: Tree | null = null;
    for (let spent = 0; !tree && !isCutOff && spent < MAX_MS; ) {
      await pause();
      const start = performance.now();
      tree = parser.parse(read, null, { progressCallback: () => isCutOff || isPauseDue() });
      spent += performance.now() - start;
    }
    parser.delete();
    if (tree && !isCutOff) return tree;
    tree?.delete();
    return undefined;
  };
}

/** A chunk does not end between the halves of a surrogate pair. */
function chunkAt(text: string, index: number): string {
  const end = index + CHUNK;
  return text.slice(index, (text.codePointAt(end - 1) ?? 0) > 0xffff ? end + 1 : end);
}
