import type { SubmissionResult } from '../../model/results.ts';

export interface Claim {
  readonly ok: boolean;
  readonly message: string;
}

/** One line of `mm verify`: it holds unless a subject has a fault. With no subjects there is no line. */
export function claim<T>(
  text: string,
  subjects: readonly T[],
  faultOf: (subject: T) => string | false | undefined,
): Claim[] {
  const faults = subjects.map(faultOf).filter(Boolean);
  if (faults.length > 0) return [{ ok: false, message: `${text}: ${faults.join('; ')}` }];
  return subjects.length > 0 ? [{ ok: true, message: text }] : [];
}

/** The points lost, by the name of the test, item or rule. A right program may fall short in a measure, so those are left out. */
export function lossesOf({ tests, items, adjustments }: SubmissionResult): Map<string, number> {
  const failed = [
    ...tests.filter(({ verdict, dropped }) => verdict !== 'pass' && !dropped),
    ...items.filter(
      ({ kind, points, maxPoints }) => kind !== 'measure' && points !== null && points < maxPoints,
    ),
  ];
  return new Map([
    ...failed.map(({ name, maxPoints }) => [name, maxPoints] as const),
    ...adjustments.map(({ rule, points }) => [rule, -points] as const),
  ]);
}
