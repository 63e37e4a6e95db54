import { expect, test } from 'vitest';
import { judge } from './judge.ts';

const LIMITS = { cpuSeconds: 2, wallSeconds: 8, memoryMiB: 256, outputKiB: 4, diskMiB: 1, processes: 9 };
const OK = { stdout: Buffer.from('ok\n') };
const ran = ({ stdout = 'ok\n', stderr = '', ...rest }) => ({
  ending: 'exited',
  code: 0,
  files: new Map(),
  stdout: Buffer.from(stdout),
  stderr: Buffer.from(stderr),
  ...rest,
});

test.each([
  ['the right output', {}, OK],
  ['an exit status and stderr that are not compared', { code: 3, stderr: 'debug' }, OK],
  ['the wanted exit status', { code: 2 }, { ...OK, exit: 2 }],
  ['any output, when only the status is compared', { stdout: 'other' }, { exit: 0 }],
])('passes %s', (_, outcome, expected) => {
  expect(judge(ran(outcome), expected, LIMITS)).toEqual({ verdict: 'pass' });
});

test.each([
  [{ stdout: 'no\n' }, OK, 'the output differs at line 1, column 1'],
  [{ stdout: 'ok' }, OK, 'the output differs at line 1, column 3: only the final newline differs'],
  [{ stdout: 'ok\nmore\n' }, OK, 'the output differs at line 2, column 1'],
  [{ stdout: 'x' }, { stdout: Buffer.alloc(0) }, 'the output differs at line 1, column 1'],
  [{ stderr: 'b' }, { ...OK, stderr: Buffer.from('a') }, 'stderr differs at line 1, column 1'],
  [{ code: 1 }, { ...OK, exit: 0 }, 'the exit status was 1, and should be 0'],
  [{ stdout: '', code: 1 }, OK, 'the output differs at line 1, column 1; the program exited with status 1'],
])('%j is wrong output', (outcome, expected, reason) => {
  expect(judge(ran(outcome), expected, LIMITS)).toMatchObject({ verdict: 'wrong-output', reason });
});

test.each([
  ['signalled', 'crash', 'SIGSEGV'],
  ['cpu', 'timeout', '2 s of CPU'],
  ['wall', 'timeout', '8 s of wall'],
  ['memory', 'memory-limit', '256 MiB'],
  ['output', 'output-limit', '4 KiB'],
  ['disk', 'output-limit', '1 MiB'],
  ['processes', 'crash', '9 processes'],
])('the right output does not save a program whose ending is %s', (ending, verdict, reason) => {
  expect(judge(ran({ ending, code: 11 }), OK, LIMITS)).toMatchObject({
    verdict,
    reason: expect.stringContaining(reason),
  });
});
