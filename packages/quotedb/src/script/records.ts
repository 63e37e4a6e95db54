/** The lines of a text that may be cut into pieces anywhere. A line ends in LF, CRLF or CR, and the last in nothing. */
export function* recordsOf(pieces: Iterable<string>): Generator<{ record: string; ending: '\n' | '' }> {
  let record = '';
  /** What to drop if the next piece starts with it: a byte-order mark, or the rest of a CRLF. */
  let dropped = '\uFEFF';
  for (const piece of pieces) {
    if (piece === '') continue;
    const endings = /\r\n?|\n/g;
    endings.lastIndex = piece[0] === dropped ? 1 : 0;
    let start = endings.lastIndex;
    for (let found = endings.exec(piece); found; found = endings.exec(piece)) {
      yield { record: record + piece.slice(start, found.index), ending: '\n' };
      [record, start] = ['', endings.lastIndex];
    }
    record += piece.slice(start);
    dropped = piece.endsWith('\r') ? '\n' : '';
  }
  yield { record, ending: '' };
}
