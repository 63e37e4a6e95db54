import { Presets, SingleBar } from 'cli-progress';

/** A bar on stderr when that is a terminal, and nothing otherwise. */
export async function withProgress<T>(
  work: (report: (done: number, total: number) => void) => Promise<T>,
): Promise<T> {
  const format = 'Grading {bar} {value}/{total}, about {eta_formatted} left';
  // Leaving line wrap and the cursor alone means that Ctrl-C has nothing to restore.
  const bar = new SingleBar(
    { format, clearOnComplete: true, linewrap: true, barsize: 24, gracefulExit: false },
    Presets.shades_classic,
  );
  try {
    return await work((done, total) => (done === 0 ? bar.start(total, 0) : bar.update(done)));
  } finally {
    bar.stop();
  }
}
