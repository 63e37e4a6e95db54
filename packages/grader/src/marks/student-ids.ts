import { memoizeLast } from '../model/memoize.ts';
import type { Sheet } from './marks-table.ts';

/**
 * An id as it is written. Excel would save `007` as `7`, a long number as `1.23457E+11` and `mar-1` as a date,
 * but leaves alone whatever starts with an apostrophe.
 */
export function guardId(id: string): string {
  const changed = /^[\d\s.,:/e%$()-]*\d[\d\s.,:/%)-]*$/i.test(id) && !/^[1-9]\d{0,10}$/.test(id);
  return changed || DATE.test(id) || /^\s*'/.test(id) ? `'${id}` : id;
}

const MONTH =
  /(jan|feb|mar|apr|may|jun|jul|aug|sept?|oct|nov|dec|march|april|june|july|august|(jan|febr)uary|(septem|octo|novem|decem)ber)/;
const DATE = new RegExp(`^(\\d+[ /-]?${MONTH.source}[ /\\d-]*|${MONTH.source}[ /-]?\\d{1,4})$`, 'i');

/** Gives a function from a cell to the ids that it may stand for: one, unless it is unknown or ambiguous. */
export const idFinder = memoizeLast((students: Sheet['students']): ((cell: string) => string[]) => {
  const ids = students.map(({ id }) => id);
  const [exact, loose] = [new Set(ids), new Map<string, string[]>()];
  for (const id of ids) loose.set(looseKey(id), [...(loose.get(looseKey(id)) ?? []), id]);
  return (cell) => {
    const bare = cell.replace(/^\s*'|^="(.*)"$/, '$1');
    const id = [bare, cell, bare.trim()].find((text) => exact.has(text));
    if (id !== undefined) return [id];
    return loose.get(looseKey(bare)) ?? (bare.includes('?') ? ids.filter((id) => fits(bare, id)) : []);
  };
});

const looseKey = (id: string) =>
  id
    .normalize('NFKC')
    .trim()
    .toLowerCase()
    .replace(/\s+/g, ' ')
    .replace(/^0*(\d+)([.,]0{1,2})?$/, '$1');

/** Saved in a code page, a letter that it lacks becomes a question mark. */
function fits(cell: string, id: string): boolean {
  const same = (character: string, at: number) =>
    character === id[at] || (character === '?' && id.charCodeAt(at) > 127);
  return cell.length === id.length && cell.split('').every(same);
}
