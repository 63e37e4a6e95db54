import { join } from 'node:path';
import { readJson } from '../../model/read-file.ts';
import { writeAtomically } from '../../model/write-file.ts';

/** It holds nothing that was typed: without it, the class is shared out again. */
const SHARES = '.mm/shares.json';

interface Stored {
  markers: string[];
  markerOf: [id: string, marker: string][];
}

interface Sharable {
  readonly id: string;
  readonly team?: string;
}

/**
 * Each student's marker, by id. A student keeps their marker through restarts and regrades, so that nobody is handed to
 * a second person. Only another list of markers shares the class out afresh.
 */
export async function shareClass(
  folder: string,
  markers: readonly string[],
  students: readonly Sharable[],
): Promise<Map<string, string>> {
  const stored = readJson<Stored>(join(folder, SHARES));
  const isSameMarkers = `${stored?.markers.toSorted()}` === `${markers.toSorted()}`;
  const markerOf = deal(markers, students, new Map(isSameMarkers ? stored?.markerOf : []));
  await writeAtomically(join(folder, SHARES), JSON.stringify({ markers, markerOf: [...markerOf] }));
  return markerOf;
}

/** Each submission without a marker goes to whoever has fewest. A team is one submission. */
function deal(
  markers: readonly string[],
  students: readonly Sharable[],
  before: ReadonlyMap<string, string>,
) {
  const submissionOf = ({ id, team }: Sharable) => (team ? `team ${team}` : `student ${id}`);
  const owners = new Map<string, string>();
  const counts = new Map(markers.map((marker) => [marker, 0]));
  const give = (student: Sharable, marker?: string) => {
    if (marker === undefined || owners.has(submissionOf(student))) return;
    owners.set(submissionOf(student), marker);
    counts.set(marker, (counts.get(marker) ?? 0) + 1);
  };
  for (const student of students) give(student, before.get(student.id));
  for (const student of students) give(student, [...counts].sort(([, a], [, b]) => a - b)[0]?.[0]);
  return new Map([
    ...before,
    ...students.map((each) => [each.id, owners.get(submissionOf(each)) ?? ''] as const),
  ]);
}
