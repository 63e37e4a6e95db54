import { outputDependsOnlyOnInput, type Test } from '../assignment/assignment.ts';
import { MAX_LOCATIONS } from '../execute/faults/own-code.ts';
import { describeFailure } from '../execute/judges/describe-failure.ts';
import type { CauseFact } from '../model/facts.ts';
import { differenceIn, verdictOf } from '../model/test-fact.ts';
import { excerpt } from '../model/text/excerpt.ts';
import { printable } from '../model/text/visible.ts';
import type { Confirmed } from './confirm.ts';
import { headingOf } from './heading.ts';
import type { Evidence } from './locators/locator.ts';
import { isReadable, textOf } from './observe/text.ts';

/** Writes up one confirmed failure and the evidence about it. */
export function describe({ run, graded, stdout }: Confirmed, evidence: Evidence): Omit<CauseFact, 'scripts'> {
  const { test, stop } = run;
  const { mistake, fault, running, formatting, call, outputCall, repair } = evidence;
  // With files or commands of its own, a test's script is not all that the program is given.
  const isWholeTest = !isReadable(textOf(test.script)) || !test.explain || !outputDependsOnlyOnInput(test);
  const output = (bytes: Buffer = Buffer.alloc(0)) => (isWholeTest ? '' : excerpt(bytes, 200, 8000));
  const difference = differenceIn(graded);
  const isKilled = stop !== undefined && graded.kind === 'killed';
  // A hang was confirmed under a short limit, whose value would mislead.
  const reason =
    stop?.isHang && verdictOf(graded) === 'timeout'
      ? (stop.reason ?? 'it does not finish')
      : describeFailure(graded, test.expected);

  const seen = fault?.locations ?? [];
  const locations = [
    ...seen.slice(0, MAX_LOCATIONS - (repair ? 1 : 0)),
    ...(repair ? [repair.location] : []),
    ...(outputCall && !repair ? [outputCall] : []),
  ];
  const explanation = {
    script: isWholeTest ? excerpt(test.script, 10, 600) || commandOf(test) : String(test.script),
    isWholeTest: isWholeTest || undefined,
    expected: output(test.expected.stdout),
    actual: output(stdout),
    reason: isKilled || !difference ? reason : undefined,
    difference,
    mistake: mistake?.name,
    summary: mistake?.summary,
    rule: mistake?.rule,
    isMissingFeature: mistake?.isMissingFeature,
    formatting,
    call,
    fault: fault?.fault,
    running,
    locations: locations.length > 0 ? locations : undefined,
  };
  // A heading may quote the start of an output that is too long to show.
  const start = {
    expected: textOf(test.expected.stdout?.subarray(0, 300)),
    actual: printable(stdout.toString('utf8', 0, 300)),
  };
  return {
    heading: headingOf({ ...explanation, ...start }, reason, isKilled),
    ...explanation,
    edit: repair?.edit,
  };
}

/** Tells apart tests that have no script. */
const commandOf = ({ run = '', args, case: id }: Test) => printable(id ?? [run, ...args].join(' ').trim());
