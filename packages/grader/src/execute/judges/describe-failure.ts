// Sentences about facts, for output. Nothing may read them back to make a decision.
import type { Expected } from '../../assignment/assignment.ts';
import { describeEnding, type Ending } from '../../model/ending.ts';
import type { BuildFailure } from '../../model/facts.ts';
import { rounded } from '../../model/points.ts';
import type { Difference } from '../../model/results.ts';
import { type CaseOutcome, type Failure, type Mismatch, verdictOf } from '../../model/test-fact.ts';
import { printable } from '../../model/text/visible.ts';

export function describeFailure(failure: Failure, expected: Expected): string {
  const { ending } = failure.run;
  switch (failure.kind) {
    case 'setup-failed':
      return describeEnding(ending, expected.unitCase ? 'the build of the hidden tests' : "the test's setup");
    case 'case-failed':
      return describeCase(failure.outcome, ending);
    case 'rejected':
      return failure.share > 0
        ? `the checker gives ${rounded(Math.floor(rounded(failure.share * 1000)) / 10)}% of the points`
        : 'the checker rejects the output';
    case 'killed':
      if (ending.kind !== 'limit' || verdictOf(failure) !== 'timeout' || failure.timeLimit === 'own')
        return describeEnding(ending);
      return failure.timeLimit === 'deadline'
        ? `was stopped after ${ending.value.toFixed(1)} s, short of its limit, since earlier tests had used up the time`
        : `${describeEnding(ending)}, shortened after earlier timeouts`;
    case 'mismatched': {
      // An exit status that the test does not check costs nothing, but it often explains the wrong output.
      const isStatusAHint = expected.exit === undefined && ending.kind === 'exit' && ending.status !== 0;
      return [
        ...failure.mismatches.map((mismatch) => describeMismatch(mismatch, expected)),
        ...(isStatusAHint ? [describeEnding(ending, 'the program')] : []),
      ].join('; ');
    }
  }
}

export const describeBuildFailure = ({ ending }: BuildFailure): string =>
  ending.kind === 'exit' ? 'the build failed' : describeEnding(ending, 'the build');

function describeCase(outcome: CaseOutcome, ending: Ending): string {
  switch (outcome.status) {
    case 'failed':
      return outcome.message ? `the test fails: ${shortened(outcome.message)}` : 'the test fails';
    case 'skipped':
      return 'the test was skipped, which earns nothing';
    case 'unreported':
      return `${describeEnding(ending, 'the program')} before the test had finished`;
  }
}

function shortened(message: string): string {
  const line = printable(message).replace(/\s+/g, ' ');
  return line.length > 200 ? `${line.slice(0, 200)}…` : line;
}

function describeMismatch(mismatch: Mismatch, { rules }: Expected): string {
  switch (mismatch.kind) {
    case 'output':
      return describeDifference(mismatch.difference, rules);
    case 'missing-file':
      return `the program did not write ${mismatch.path}`;
    case 'exit-status':
      return `the exit status was ${mismatch.actual}, and should be ${mismatch.expected}`;
  }
}

const ONLY = {
  'final-newline': 'only the final newline differs',
  'line-endings': 'only the line endings differ',
  whitespace: 'only whitespace differs',
  'letter-case': 'only letter case differs',
};

const IGNORED = {
  whitespace: 'white space',
  'trailing-space': 'space at the ends of lines',
  'outer-space': 'space around it',
  case: 'letter case',
  order: 'the order of lines',
};

export function describeDifference(difference: Difference, rules?: Expected['rules']): string {
  const { stream, file, only } = difference;
  const { ignore = [], tolerance, absoluteTolerance, relativeTolerance } = rules ?? {};
  const what = file ?? (stream === 'stdout' ? 'the output' : 'stderr');
  const ignored = [
    ...ignore.map((kind) => IGNORED[kind]),
    ...(tolerance === undefined ? [] : [`errors up to ${tolerance}`]),
    ...(absoluteTolerance === undefined ? [] : [`absolute errors up to ${absoluteTolerance}`]),
    ...(relativeTolerance === undefined ? [] : [`relative errors up to ${relativeTolerance}`]),
  ];
  return `${what} ${howItDiffers(difference, rules)}${only ? `: ${ONLY[only]}` : ''}${ignored.length > 0 ? `, ignoring ${ignored.join(' and ')}` : ''}`;
}

function howItDiffers({ line, column, rows }: Difference, rules: Expected['rules']): string {
  if (rules?.match === 'regex') return 'does not match the expected pattern';
  if (rules?.match === 'contains') return 'does not contain the expected text';
  if (rules && !rows[0]?.actual)
    return `lacks the expected line ${line}${column > 1 ? `, from column ${column}` : ''}`;
  return `differs at line ${line}, column ${column}`;
}
