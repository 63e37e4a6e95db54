import type { SubmissionResult } from '@mm/grader';
import { causesOf, faultsOf } from '../data/facts.ts';

type Class = readonly SubmissionResult[];

/** A submission with no score is in none of the figures. */
export function scoresOf(submissions: Class) {
  const scores = submissions.flatMap(({ score }) => score ?? []).sort((a, b) => a - b);
  const { length } = scores;
  const maxScore = submissions[0]?.maxScore ?? 0;
  // Tenths of the full score; the eleventh is the full score and above.
  const bins = Array.from({ length: 11 }, (_, at) => ({ from: (maxScore * at) / 10, students: 0 }));
  for (const score of scores) {
    const bin = bins.findLast(({ from }) => score >= from - 1e-9) ?? bins[0];
    if (bin) bin.students++;
  }
  const median = ((scores[(length - 1) >> 1] ?? 0) + (scores[length >> 1] ?? 0)) / 2;
  const mean = scores.reduce((total, score) => total + score, 0) / length;
  return { scored: length, maxScore, bins, ...(length > 0 && { median, mean }) };
}

/** Each test, out of the submissions that ran it. */
export function passRatesOf(submissions: Class) {
  const rates = new Map<string, { name: string; passed: number; ran: number }>();
  for (const { tests } of submissions) {
    for (const { name, verdict } of tests) {
      const rate = rates.get(name) ?? { name, passed: 0, ran: 0 };
      rates.set(name, rate);
      if (verdict !== 'not-run') rate.ran++;
      if (verdict === 'pass') rate.passed++;
    }
  }
  return [...rates.values()];
}

/** The commonest first. A student counts once, however many tests the mistake costs. */
export function mistakesIn(submissions: Class) {
  const made = new Map<string, { name: string; summary?: string; students: Set<string> }>();
  for (const submission of submissions) {
    for (const { explanation } of causesOf(submission)) {
      const { mistake: name, summary } = explanation;
      if (!name) continue;
      const students = (made.get(name)?.students ?? new Set<string>()).add(submission.id);
      made.set(name, { name, summary, students });
    }
  }
  return [...made.values()].sort((a, b) => b.students.size - a.students.size);
}

/** How many submissions have each kind of crash, hang or memory error, the commonest first. */
export function faultsIn(submissions: Class): [kind: string, students: number][] {
  const counts = new Map<string, number>();
  for (const kind of submissions.flatMap(faultsOf)) counts.set(kind, (counts.get(kind) ?? 0) + 1);
  return [...counts].sort(([, a], [, b]) => b - a);
}
