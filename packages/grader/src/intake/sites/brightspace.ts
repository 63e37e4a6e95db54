import { InputError } from '../../model/errors.ts';
import type { AddNote, Submission } from '../../model/submission.ts';
import { compareText, type Entry, entriesOf } from '../entries/entry.ts';
import { gatherFiles } from '../work/gather-files.ts';
import { chooseAttempt } from './attempts.ts';
import { type Group, groupByOwner, type Site, withNotes } from './site.ts';

/** `USER-ASSIGNMENT - Full Name - Mar 12, 2027 926 PM`: a folder an attempt, or files with ` - FILENAME` after it. */
export const brightspace: Site = async (entries) => {
  const { groups, strays } = groupByOwner(entries, parse);
  if (groups.length === 0) return undefined;
  const submissions: Submission[] = [];
  for (const parts of groups) submissions.push(await toSubmission(parts));
  return { submissions, strays: strays.filter(({ name }) => name !== 'index.html') };
};

interface Part {
  owner: string;
  siteId: string;
  name: string;
  /** As the site wrote it. */
  stamp: string;
  entry: Entry;
  file?: string;
}

const NAME = /^((\d+)-\d+) - (.+?) ?- ([^-]*\b\d{4}\b[^-]*\d[^-]*?)(?: - (.+))?$/s;

function parse(entry: Entry): Part | undefined {
  const [, owner, siteId = '', name = '', stamp = '', file] = NAME.exec(entry.name) ?? [];
  return owner ? { owner, siteId, name, stamp, entry, file } : undefined;
}

async function toSubmission(parts: Group<Part>): Promise<Submission> {
  const [{ siteId, name }] = parts;
  const attempts = [...new Set(parts.map(({ stamp }) => stamp))].map((stamp) => ({
    stamp,
    time: timeOf(stamp),
    entries: () =>
      parts
        .filter((part) => part.stamp === stamp)
        .flatMap(({ entry, file }) => (file ? { ...entry, name: file } : entriesOf(entry))),
  }));
  const { chosen, notes } = await chooseAttempt(
    attempts.sort((a, b) => compareText(a.time ?? '', b.time ?? '')),
  );
  const undated = attempts.length > 1 && attempts.find(({ time }) => !time);
  const read = async (note?: AddNote) => {
    if (!undated) return gatherFiles(chosen.entries(), note);
    throw new InputError(
      `the latest attempt is not known: expected a time like "Mar 12, 2027 926 PM", got "${undated.stamp}". Remove all but one attempt`,
    );
  };
  const student = { site: 'brightspace', siteId, name, submittedAt: chosen.time } as const;
  const { entry, file } = parts.find(({ stamp }) => stamp === chosen.stamp) ?? parts[0];
  const upload = file ? entry.name.slice(0, -` - ${file}`.length) : entry.name;
  return withNotes({ id: `${name}_${siteId}`, student, upload, read }, ...(undated ? [] : notes));
}

const MONTHS = ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec'];
const TIME =
  /^(?:(\d\d?) )?([a-z]{3})[a-z]*\.?(?: (\d\d?))?,? (\d{4}),? (\d\d?)\D?(\d\d)(?: ?([ap])\.?m\.?)?$/;

/** In ISO 8601. The day may come before or after the month, and the clock may have 12 or 24 hours. */
function timeOf(stamp: string): string | undefined {
  const [, dayFirst, monthName = '', day = dayFirst, year, hours, minutes, half] =
    TIME.exec(stamp.toLowerCase().replace(/\s+/g, ' ')) ?? [];
  const month = MONTHS.indexOf(monthName) + 1;
  if (!day || month === 0) return undefined;
  const hour = half ? (Number(hours) % 12) + (half === 'p' ? 12 : 0) : hours;
  const padded = (part: unknown) => `${part}`.padStart(2, '0');
  return `${year}-${padded(month)}-${padded(day)}T${padded(hour)}:${minutes}:00`;
}
