import type { Explanation } from '../../model/results.ts';

export interface Cause {
  readonly explanation: Explanation;
  readonly origin?: string;
  readonly scripts: readonly string[];
  readonly laterIn: readonly string[];
}

/** One memory error may end in crashes at several places, and in wrong output. One wrong line may show in several ways. */
export function merged(causes: readonly Cause[]): Cause[] {
  const byOrigin = new Map<unknown, Cause>();
  for (const cause of causes) {
    const { mistake, locations: [first] = [] } = cause.explanation;
    const isSuspected = first?.evidence === 'suspected';
    const start = isSuspected ? `${first.file}:${first.line}` : cause.origin;
    const other = byOrigin.get(start)?.explanation;
    // Two names never share one place in the list.
    const isApart =
      other && (mistake || (isSuspected && other.mistake && !mayComeFrom(other, cause.explanation)));
    const origin = start && !isApart ? start : cause;
    const { explanation, scripts, laterIn } = byOrigin.get(origin) ?? { ...cause, scripts: [], laterIn: [] };
    byOrigin.set(origin, {
      explanation,
      scripts: [...scripts, ...cause.scripts],
      laterIn: [...laterIn, ...cause.laterIn],
    });
  }
  return [...byOrigin.values()];
}

/** A named mistake may be behind wrong output only from a script that makes the call which shows it. */
function mayComeFrom(named: Explanation, { fault, script }: Explanation): boolean {
  const callsIn = (text: string) =>
    text
      .trimEnd()
      .split('\n')
      .map((line) => line.split(' ')[0]);
  return !fault && callsIn(script).includes(callsIn(named.script).at(-1));
}

/** Where every timeout that was looked at has one cause, so have those that there was no time for. */
export function withUnseenTimeouts(
  causes: Cause[],
  timedOut: readonly string[],
  seen: ReadonlySet<string>,
): Cause[] {
  const causeOf = (name: string) =>
    causes.find(
      ({ explanation, scripts, laterIn }) => explanation.reason && [...scripts, ...laterIn].includes(name),
    );
  const ofTimeouts = new Set(timedOut.filter((name) => seen.has(name)).map(causeOf));
  const unseen = ofTimeouts.size === 1 ? timedOut.filter((name) => !seen.has(name)) : [];
  return causes.map((cause) =>
    ofTimeouts.has(cause) ? { ...cause, scripts: [...cause.scripts, ...unseen] } : cause,
  );
}
