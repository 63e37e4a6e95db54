import { InputError } from '@mm/grader';
import { LineError, replayTrace, type TraceReport } from '@mm/heap';
import { print, table, toJson, warn } from '../../terminal/output.ts';
import { streamText } from './stream-text.ts';

export async function run(path: string, { json }: { json?: boolean }): Promise<number> {
  const report = await replayTrace(streamText(path)).catch((error: unknown) => {
    throw error instanceof LineError ? new InputError(`${path}: ${error.message}`) : error;
  });
  if (json) print(toJson(report, 2));
  else {
    print(...summary(report));
    for (const note of report.notes) warn(note);
  }
  return 0;
}

function summary(report: TraceReport): string[] {
  const rows = report.fits.map(({ fit, heapSize, utilisation, peakHoles, finalHoles }) => [
    fit,
    grouped(heapSize),
    `${(utilisation * 100).toFixed(1)}%`,
    grouped(peakHoles),
    grouped(finalHoles),
  ]);
  const { format, allocations, reallocations, frees, peakLiveBytes, finalLiveBytes } = report;
  return [
    `Format: ${format}`,
    `Calls: ${grouped(allocations)} to allocate, ${grouped(reallocations)} to reallocate, ${grouped(frees)} to free`,
    `Peak live bytes: ${grouped(peakLiveBytes)} (${grouped(finalLiveBytes)} at the end)`,
    '',
    ...table([['Fit', 'Heap size', 'Utilisation', 'Most holes', 'Holes at the end'], ...rows], [1, 2, 3, 4]),
  ];
}

const grouped = (number: number): string => number.toLocaleString('en');
