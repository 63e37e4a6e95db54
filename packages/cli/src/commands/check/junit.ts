import { type ItemResult, printable, type SubmissionResult, type TestResult } from '@mm/grader';
import { causeLines, differenceLines } from './plain-text.ts';

interface Case {
  readonly name: string;
  /** Absent for a pass. */
  readonly problem?: {
    readonly kind: 'failure' | 'error' | 'skipped';
    readonly message?: string;
    readonly text?: string;
  };
}

/** A result as JUnit XML: a case for the build, and for each test, other item of the rubric and penalty. */
export function formatJUnit(suite: string, result: SubmissionResult): string {
  const cases: Case[] = [
    buildCase(result),
    ...result.tests.map((test) => testCase(test, result)),
    ...result.items.filter(({ kind }) => kind !== 'test').map(itemCase),
    ...result.adjustments.map(
      ({ rule, reason, detail }): Case => ({
        name: rule,
        problem: { kind: 'failure', message: reason, text: detail },
      }),
    ),
  ];
  const number = (kind: string) => cases.filter(({ problem }) => problem?.kind === kind).length;
  const totals = `tests="${cases.length}" failures="${number('failure')}" errors="${number('error')}"`;
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites ${totals}>`,
    `  <testsuite name="${asAttribute(suite)}" ${totals} skipped="${number('skipped')}">`,
    ...cases.map((each) => `    ${caseElement(suite, each)}`),
    '  </testsuite>',
    '</testsuites>\n',
  ].join('\n');
}

function caseElement(suite: string, { name, problem }: Case): string {
  const start = `<testcase classname="${asAttribute(suite)}" name="${asAttribute(name)}"`;
  if (!problem) return `${start}/>`;
  const { kind, message = '', text = '' } = problem;
  return `${start}><${kind} message="${asAttribute(message)}">${asText(text)}</${kind}></testcase>`;
}

function buildCase({ status, reason, buildLog }: SubmissionResult): Case {
  if (status === 'graded') return { name: 'build' };
  const kind = status === 'build-failed' ? 'failure' : 'error';
  return { name: 'build', problem: { kind, message: reason, text: buildLog } };
}

function testCase(test: TestResult, { causes = [] }: SubmissionResult): Case {
  const { name, verdict, dropped, reason, description, message, stderr, reproduce } = test;
  if (dropped || verdict === 'not-run')
    return { name, problem: { kind: 'skipped', message: dropped ? 'dropped' : 'not run' } };
  if (test.pending) return { name, problem: { kind: 'error', message: reason } };
  if (verdict === 'pass') return { name };
  const cause = causes.find(({ tests }) => tests.includes(name));
  const paragraphs = [
    description,
    message,
    differenceLines(test.difference).join('\n'),
    stderr && `Standard error:\n${stderr}`,
    cause && `Cause: ${causeLines(cause).join('\n')}`,
    reproduce && `To run it again: ${reproduce}`,
  ];
  return {
    name,
    problem: { kind: 'failure', message: reason, text: paragraphs.filter(Boolean).join('\n\n') },
  };
}

function itemCase({ name, points, maxPoints, reason, findings = [] }: ItemResult): Case {
  if (points === null) return { name, problem: { kind: 'skipped', message: reason ?? 'pending' } };
  if (points >= maxPoints) return { name };
  const places = findings.map(({ file, line, message }) => (file ? `${file}:${line}: ${message}` : message));
  const message = [`${points} of ${maxPoints} points`, reason].filter(Boolean).join(': ');
  return { name, problem: { kind: 'failure', message, text: places.join('\n') } };
}

const asReference = (character: string) => `&#${character.charCodeAt(0)};`;

/** XML cannot hold most control characters or half of a surrogate pair, even as references, so those are spelled out. */
const asText = (text: string) => printable(text).replace(/[&<>]/g, asReference);

const asAttribute = (text: string) => asText(text).replace(/["\t\n]/g, asReference);
