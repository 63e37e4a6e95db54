import { guardId } from '../marks/student-ids.ts';
import { type Cell, writeCsv } from '../model/csv/write-csv.ts';
import { sum } from '../model/points.ts';
import type { Results, SubmissionResult } from '../model/results.ts';

const FIXED = ['id', 'name', 'status', 'score', 'max', 'pending'];

/** grades.csv, a row at a time. There is one for each student. What is not known (a pending mark, anything after a grader error) is empty, never 0. */
export function* gradesCsvRows({ submissions }: Results): Generator<string> {
  const columns = [
    ...columnsOf('test', submissions, ({ tests }) =>
      tests.map(({ name, points, pending }) => ({ name, points: pending ? null : points })),
    ),
    ...columnsOf('item', submissions, ({ items }) => items.filter(({ kind }) => kind !== 'test')),
    ...columnsOf('adjustment', submissions, ({ adjustments }) =>
      adjustments.map(({ rule, points }) => ({ name: rule, points })),
    ),
  ];
  const names = [...FIXED, ...columns.map(({ name }) => name)];
  const labels = columns.map(({ kind, name }) =>
    names.indexOf(name) === names.lastIndexOf(name) ? name : `${name} (${kind})`,
  );
  const rowOf = (submission: SubmissionResult): Cell[] => {
    const { id, student, status, score, maxScore, items, notes = [] } = submission;
    const pending = items.filter(({ points }) => points === null).map(({ name }) => name);
    const points = columns.map(({ pointsOf }) => pointsOf(submission));
    const noted = notes.map(({ text }) => text.replace(/\s*\n\s*/g, ' ')).join(' | ');
    return [guardId(id), student?.name, status, score, maxScore, pending.join(', '), ...points, noted];
  };
  // A test or an item of this name keeps its heading, which people's own sums may rely on.
  const notesLabel = labels.includes('notes') ? 'notes (mm)' : 'notes';
  yield writeCsv([[...FIXED, ...labels, notesLabel]]);
  for (const submission of submissions) yield writeCsv([rowOf(submission)]);
}

type Parts = (submission: SubmissionResult) => { name: string; points: number | null }[];

function groupByName(parts: ReturnType<Parts>): Map<string, ReturnType<Parts>> {
  const groups = new Map<string, ReturnType<Parts>>();
  for (const part of parts) groups.set(part.name, [...(groups.get(part.name) ?? []), part]);
  return groups;
}

function columnsOf(kind: string, submissions: SubmissionResult[], partsOf: Parts) {
  const byName = new Map(submissions.map((submission) => [submission, groupByName(partsOf(submission))]));
  const names = new Set([...byName.values()].flatMap((parts) => [...parts.keys()]));
  return [...names].map((name) => ({
    kind,
    name,
    pointsOf(submission: SubmissionResult): Cell {
      const parts =
        byName
          .get(submission)
          ?.get(name)
          ?.filter(({ points }) => points !== null) ?? [];
      const typed = submission.items.some((item) => item.name === name && item.kind === 'hand');
      if (parts.length === 0 || (submission.status === 'grader-error' && !typed)) return null;
      return sum(parts.map(({ points }) => points ?? 0));
    },
  }));
}
