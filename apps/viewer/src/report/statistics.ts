import type { SubmissionResult } from '@mm/grader';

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
