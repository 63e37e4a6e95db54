import { InputError, messageOf } from '../../model/errors.ts';
import type { AddNote, Submission } from '../../model/submission.ts';
import { type Entry, entriesOf } from '../entries/entry.ts';
import { gatherFiles } from '../work/gather-files.ts';
import { type Attempt, chooseAttempt } from './attempts.ts';
import { readMetadata } from './read-metadata.ts';
import { type Site, withNotes } from './site.ts';

const METADATA = 'submission_metadata.yml';

/** Folders `submission_N`, whose owners are in `submission_metadata.yml`. Each of a group gets the group's work. */
export const gradescope: Site = async (entries) => {
  const metadata = entries.find(({ name }) => name === METADATA);
  if (!metadata) return undefined;
  const records = await parseMetadata(await readMetadata(metadata));
  const byName = new Map(entries.map((entry) => [entry.name, entry]));
  const attemptsOf = new Map<string, OwnAttempt[]>();
  for (const [key, record] of records) {
    for (const [person, attempt] of attemptsIn(key, record, byName.get(key))) {
      attemptsOf.set(person, [...(attemptsOf.get(person) ?? []), attempt]);
    }
  }
  const submissions: Submission[] = [];
  for (const attempts of attemptsOf.values()) {
    const { chosen, notes } = await chooseAttempt(attempts.sort((a, b) => timeOf(a) - timeOf(b)));
    submissions.push(withNotes(chosen.submission, ...notes));
  }
  const strays = entries.filter((entry) => entry !== metadata && !records.has(entry.name));
  return { submissions, strays };
};

type OwnAttempt = Attempt & { submission: Submission };

async function parseMetadata(text: string): Promise<Map<string, unknown>> {
  const { parse } = await import('yaml');
  try {
    // Every value stays a string, so that an id such as 007 keeps its zeros.
    const options = { schema: 'failsafe', logLevel: 'error', uniqueKeys: false, maxAliasCount: -1 } as const;
    const records: unknown = parse(text, options);
    if (typeof records !== 'object' || Array.isArray(records)) throw new Error('it lists no submissions');
    return new Map(Object.entries(records ?? {}));
  } catch (error) {
    throw new InputError(`${METADATA} cannot be read: ${messageOf(error)}`);
  }
}

function attemptsIn(key: string, record: unknown, entry: Entry | undefined): [string, OwnAttempt][] {
  const entries = () => {
    if (!entry) throw new InputError(`${METADATA} lists ${key}, which is not in the download`);
    return entriesOf(entry);
  };
  const read = async (note?: AddNote) => gatherFiles(entries(), note);
  const submittedAt = isoOf(textOf(record, ':created_at'));
  const submitters = fieldOf(record, ':submitters');
  const team = Array.isArray(submitters) && submitters.length > 1 ? key : undefined;
  return (Array.isArray(submitters) && submitters.length > 0 ? submitters : [{}]).map((submitter) => {
    const [name, sid, email] = [':name', ':sid', ':email'].map((field) => textOf(submitter, field));
    const siteId = sid ?? email ?? key;
    const student = { site: 'gradescope', siteId, name, submittedAt, team } as const;
    return [
      email ?? `${siteId} ${name}`,
      { time: submittedAt, entries, submission: { id: siteId, student, read } },
    ];
  });
}

const timeOf = ({ time = '' }: Attempt) => Date.parse(time) || 0;

/** Ruby writes `2027-03-12 23:59:00.123456000 Z`. In YAML, a time without an offset is in UTC. */
function isoOf(time = ''): string | undefined {
  const [, day, clock, offset = 'Z'] =
    /^(\d{4}-\d\d-\d\d)[T ](\d\d:\d\d:\d\d)(?:\.\d*)? ?(?:Z|UTC|([+-]\d\d:?\d\d))?$/.exec(time) ?? [];
  return day && `${day}T${clock}${offset.replace(/(\d\d)(\d\d)/, '$1:$2')}`;
}

const fieldOf = (record: unknown, key: string): unknown =>
  typeof record === 'object' && record ? Reflect.get(record, key) : undefined;

function textOf(record: unknown, key: string): string | undefined {
  const value = fieldOf(record, key);
  return typeof value === 'string' && !/^(|~|null)$/.test(value.trim()) ? value.trim() : undefined;
}
