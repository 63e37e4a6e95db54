import { expect, test } from 'vitest';
import { failureOfCase } from './unit-case.ts';

const outcome = (framework, id, report) =>
  failureOfCase({ id, framework }, new Map([['.mm-report', Buffer.from(report)]]));
const failed = (message) => ({ status: 'failed', message, share: 0 });

const TAP = `TAP version 13
ok 1 - adds
not ok 2 - subtracts
# expected 1
ok 3 - later # SKIP
not ok 4 - divides
  ---
  message: by zero
  ...
# Subtest: list
    ok 1 - grows
    not ok 2 - shrinks
    1..2
not ok 5 - list
ok 6 - twice
not ok 7 - twice
1..7
`;

test.for([
  ['adds', undefined],
  ['subtracts', failed('expected 1')],
  ['later', { status: 'skipped' }],
  ['divides', failed('by zero')],
  ['list > grows', undefined],
  ['list > shrinks', failed('')],
  ['twice', failed('')],
  ['never reached', { status: 'unreported' }],
])('TAP: %s', ([id, expected]) => expect(outcome('tap', id, TAP)).toEqual(expected));

const XML = `<?xml version="1.0"?><testsuites><testsuite name="S">
<testcase classname="C" name="adds"><system-out>\x1b[0m</system-out></testcase>
<testcase name="subtracts"><failure message="1 &lt; 2"/></testcase>
<testsuite name="T"><testcase name="throws"><error message="short"><![CDATA[long]]></error></testcase></testsuite>
<testcase name="later"><skipped/></testcase>
</testsuite></testsuites>`;

test.for([
  ['C.adds', undefined],
  ['S.subtracts', failed('1 < 2')],
  ['T.throws', failed('long')],
  ['S.later', { status: 'skipped' }],
  ['S.adds', { status: 'unreported' }],
])('JUnit XML: %s', ([id, expected]) => expect(outcome('junit-xml', id, XML)).toEqual(expected));

test.for([
  ['junit-xml', 'C.adds', XML.slice(0, 150)],
  ['junit-xml', 'C.adds', ''],
  ['pytest', 'a.py::b', '{"case":"a.py::b","status":"pas'],
])('a report that is cut off passes nothing: %s', ([framework, id, report]) =>
  expect(outcome(framework, id, report)).toEqual({ status: 'unreported' }),
);
