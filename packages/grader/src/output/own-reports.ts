import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { hashBytes } from '../model/hash.ts';
import { readGenerated } from '../model/read-file.ts';
import type { Results } from '../model/results.ts';
import { decodeText } from '../model/text/decode-text.ts';

/** The first report in a folder that, by what it holds, is someone else's. For when `.mm/` is not there to say. */
export function foreignReport(folder: string): string | undefined {
  const results = ownResults(folder);
  const isOurs = {
    'results.json': results,
    'grades.csv': /^\W*id\W+name\W+status\W+score\W+max\W+pending\b/.test(textOf(folder, 'grades.csv')),
    'report.html': results && textOf(folder, 'report.html').includes(results.assignment),
    feedback: results,
  };
  return Object.entries(isOurs).find(([name, ours]) => !ours && existsSync(join(folder, name)))?.[0];
}

/** The folder's results.json, if it has the shape that we write. */
export function ownResults(folder: string): Results | undefined {
  try {
    const results: Results = JSON.parse(textOf(folder, 'results.json'));
    const isWhole = results.submissions.every(
      ({ id, tests }) => typeof id === 'string' && Array.isArray(tests),
    );
    return results.formatVersion === 1 && typeof results.assignment === 'string' && isWhole
      ? results
      : undefined;
  } catch {
    return undefined;
  }
}

function textOf(folder: string, name: string): string {
  const bytes = readGenerated(join(folder, name));
  return bytes ? decodeText(bytes) : '';
}

/** Gives each id in turn a name for its feedback: legal everywhere, and distinct even where case does not count. */
export function feedbackNamer(): (id: string) => string {
  const taken = new Set<string>();
  return (id) => {
    const safe = [...id.replace(/[\p{C}/\\:*?"<>|]|^[.-]/gu, '_')].slice(0, 55).join('');
    const name =
      safe === id && !taken.has(id.normalize().toLowerCase()) ? id : `${safe}-${hashBytes(id).slice(0, 8)}`;
    taken.add(name.normalize().toLowerCase());
    return name;
  };
}
