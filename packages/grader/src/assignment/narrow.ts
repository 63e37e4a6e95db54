import { InputError } from '../model/errors.ts';
import { sum } from '../model/points.ts';
import type { Assignment, Test } from './assignment.ts';
import { generateTests } from './tests.ts';

const EXPLORED_SCRIPTS = 50;

export function visiblePart(assignment: Assignment): Assignment {
  const hidden = assignment.tests.filter((test) => test.hidden && !test.extra);
  return {
    ...assignment,
    tests: assignment.tests.filter((test) => !test.hidden),
    allTests: assignment.allTests ?? assignment.tests,
    maxScore: Math.max(0, sum([assignment.maxScore, ...hidden.map(({ points }) => -points)])),
  };
}

export function namedTests(assignment: Assignment, names: readonly string[]): Assignment {
  const known = assignment.tests.map(({ name }) => name);
  const unknown = names.find((name) => !known.includes(name));
  if (unknown !== undefined) {
    const some = known.length > 20 ? [...known.slice(0, 20), '…'] : known;
    throw new InputError(`${assignment.name} has no test "${unknown}" to run; it has ${some.join(', ')}`);
  }
  return withOnlyTests(
    assignment,
    assignment.tests.filter(({ name }) => names.includes(name)),
  );
}

export function exploringTests(assignment: Assignment, seed: string): Assignment {
  if (!assignment.reference)
    throw new InputError(
      `${assignment.name} cannot generate new scripts, since its assignment.yaml names no reference engine`,
    );
  const series = {
    prefix: 'explore',
    count: EXPLORED_SCRIPTS,
    points: 1,
    seed,
    hidden: false,
    edges: assignment.config.explore === 'edges',
  };
  return withOnlyTests(assignment, generateTests(assignment.reference, series));
}

function withOnlyTests(assignment: Assignment, tests: Test[]): Assignment {
  const rest = {
    warnings: undefined,
    checks: [],
    forbidden: undefined,
    memoryChecks: undefined,
    measures: undefined,
    handMarked: [],
  };
  return {
    ...assignment,
    config: { ...assignment.config, ...rest, late: undefined },
    tests,
    allTests: assignment.allTests ?? assignment.tests,
    maxScore: sum(tests.filter(({ extra }) => !extra).map(({ points }) => points)),
  };
}
