import type { Test } from '../assignment/assignment.ts';
import type { TestFact } from '../compare/judge.ts';
import { hashBytes } from '../hash.ts';
import { cached } from '../lazy.ts';
import type { Mistake, Reference } from '../reference.ts';

export interface Suspect {
  readonly mistake: Mistake;
  /** The failing tests on which the mistake prints exactly what the program did. */
  readonly reproduces: readonly Test[];
}

/** Gives a function that finds the one mistake behind a failing test, if the evidence singles one out. */
export function suspectFinder(reference: Reference, tests: readonly Test[]) {
  const expected = cached((test: Test) => hashBytes(test.expected.stdout ?? ''));
  // Shared by the whole class.
  const variant = cached((mistake: Mistake) =>
    cached((test: Test) =>
      hashBytes(Buffer.from(reference.run(test.script.toString('latin1'), mistake.name), 'latin1')),
    ),
  );
  return (failing: Test, facts: Readonly<Record<string, TestFact>>): Suspect | undefined => {
    const reproduces = (mistake: Mistake, test: Test) =>
      facts[test.name]?.verdict === 'wrong-output' &&
      variant(mistake)(test) === facts[test.name]?.stdoutHash &&
      variant(mistake)(test) !== expected(test);
    // A program cannot have a mistake and pass a test that catches it.
    const refutes = (mistake: Mistake, test: Test) =>
      facts[test.name]?.verdict === 'pass' && variant(mistake)(test) !== expected(test);
    const [first, second] = reference.mistakes
      .filter((mistake) => reproduces(mistake, failing) && !tests.some((test) => refutes(mistake, test)))
      .map((mistake) => ({ mistake, reproduces: tests.filter((test) => reproduces(mistake, test)) }))
      .sort((a, b) => b.reproduces.length - a.reproduces.length);
    return first?.reproduces.length === second?.reproduces.length ? undefined : first;
  };
}
