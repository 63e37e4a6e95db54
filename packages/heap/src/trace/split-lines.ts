/** No call is this long. Cutting a line here keeps a file that has no linefeeds out of memory. */
const LONGEST_LINE = 65_536;

/** Cuts text that comes in pieces into lines, whichever of LF, CRLF and CR ends them. */
export async function splitLines(
  pieces: Iterable<string> | AsyncIterable<string>,
  onLine: (text: string, unfinished: boolean) => void,
): Promise<void> {
  let rest = '';
  let afterReturn = false;
  for await (const piece of pieces) {
    if (piece === '') continue;
    const lines = (rest + (afterReturn && piece[0] === '\n' ? piece.slice(1) : piece)).split(/\r\n?|\n/);
    afterReturn = piece.endsWith('\r');
    rest = lines.pop()!.slice(-LONGEST_LINE);
    for (const line of lines) onLine(line.slice(-LONGEST_LINE), false);
  }
  if (rest !== '') onLine(rest, true);
}
