import { expect, test } from 'vitest';
import { verdictOf } from '../../model/test-fact.ts';
import { describeFailure } from './describe-failure.ts';
import { judgeOutput } from './output-judge.ts';

const OK = { stdout: Buffer.from('ok\n') };

function judged({ stdout = 'ok\n', stderr = '', status = 0, ...rest }, expected, mustWrite) {
  const streams = { stdout: Buffer.from(stdout), stderr: Buffer.from(stderr) };
  const run = { stage: 'program', ending: { kind: 'exit', status }, files: new Map(), ...streams, ...rest };
  const fact = judgeOutput(run, expected, mustWrite);
  return fact.kind === 'passed' ? 'pass' : `${verdictOf(fact)}: ${describeFailure(fact, expected)}`;
}

test.each([
  ['the right output', {}, OK],
  ['an exit status and stderr that are not compared', { status: 3, stderr: 'debug' }, OK],
  ['the wanted exit status', { status: 2 }, { ...OK, exit: 2 }],
  ['any output, when only the status is compared', { stdout: 'other' }, { exit: 0 }],
])('passes %s', (_, run, expected) => {
  expect(judged(run, expected)).toBe('pass');
});

test.each([
  [{ stdout: 'no\n' }, OK, 'the output differs at line 1, column 1'],
  [{ stdout: 'ok' }, OK, 'the output differs at line 1, column 3: only the final newline differs'],
  [{ stdout: 'ok\nmore\n' }, OK, 'the output differs at line 2, column 1'],
  [{ stdout: 'x' }, { stdout: Buffer.alloc(0) }, 'the output differs at line 1, column 1'],
  [{ stderr: 'b' }, { ...OK, stderr: Buffer.from('a') }, 'stderr differs at line 1, column 1'],
  [{ status: 1 }, { ...OK, exit: 0 }, 'the exit status was 1, and should be 0'],
  [{ stdout: '', status: 1 }, OK, 'the output differs at line 1, column 1; the program exited with status 1'],
  [{ stage: 'setup', status: 2 }, OK, "the test's setup exited with status 2"],
])('%j is wrong output', (run, expected, reason) => {
  expect(judged(run, expected)).toBe(`wrong-output: ${reason}`);
});

test('a file must be written, and be right if it is compared', () => {
  const file = (text) => new Map([['out', Buffer.from(text)]]);
  expect([
    judged({}, {}, ['out']),
    judged({}, { files: file('a') }),
    judged({ files: file('b') }, { files: file('a') }),
    judged({ files: file('b') }, {}, ['out']),
  ]).toEqual([
    'wrong-output: the program did not write out',
    'wrong-output: the program did not write out',
    'wrong-output: out differs at line 1, column 1',
    'pass',
  ]);
});

test.each([
  [{ kind: 'signal', signal: 'SIGSEGV' }, /^crash: killed by SIGSEGV/],
  [{ kind: 'limit', limit: 'cpu', value: 2 }, /^timeout: .* 2 s of CPU/],
  [{ kind: 'limit', limit: 'wall', value: 8 }, /^timeout: .* 8 s of wall/],
  [{ kind: 'limit', limit: 'memory', value: 256 }, /^memory-limit: .* 256 MiB/],
  [{ kind: 'limit', limit: 'output', value: 4 }, /^output-limit: .* 4 KiB/],
  [{ kind: 'limit', limit: 'disk', value: 1 }, /^output-limit: .* 1 MiB/],
  [{ kind: 'limit', limit: 'processes', value: 9 }, /^crash: .* 9 processes/],
])('the right output does not save a program that ends with %j', (ending, told) => {
  expect(judged({ ending }, OK)).toMatch(told);
});
