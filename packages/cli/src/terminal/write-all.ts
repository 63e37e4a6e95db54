/** Writes to stdout in batches and waits for the reader, so that long output is never held in memory. */
export async function writeAll(pieces: Iterable<string>): Promise<void> {
  // On a terminal, what goes to stderr must stay next to its line.
  const batchSize = process.stdout.isTTY ? 0 : 65_536;
  let batch = '';
  const flush = () => {
    const text = batch;
    batch = '';
    return new Promise<boolean>((resolve) => process.stdout.write(text, (error) => resolve(!error)));
  };
  try {
    for (const piece of pieces) {
      batch += piece;
      if (batch.length > batchSize && !(await flush())) return;
    }
  } finally {
    if (batch !== '') await flush();
  }
}
