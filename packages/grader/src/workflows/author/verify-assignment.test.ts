import { beforeEach, expect, test } from 'vitest';
import { needs } from '../../../../../test/support/tools.ts';
import { loadAssignment } from '../../assignment/load-assignment.ts';
import { lab, references, SHOUT } from './testing/lab.ts';
import { verifyAssignment } from './verify-assignment.ts';

beforeEach((context) => needs(context, 'gcc'));

const SOUND = {
  'tests/a.txt': 'a\n',
  'tests/a.out': 'A\n',
  'tests/b.txt': 'b\n',
  'tests/b.out': 'B\n',
  'solution/main.sh': SHOUT,
};

async function verify(yaml, files, options = {}) {
  const rest = 'build: sh -n main.sh\ntests: [{ name: a, points: 1 }, { name: b, points: 2 }]';
  const assignment = await loadAssignment(lab(`${rest}\n${yaml}`, { ...SOUND, ...files }), { references });
  return verifyAssignment(assignment, { explain: false, ...options });
}

const failures = ({ checks }) => checks.filter(({ ok }) => !ok).map(({ message }) => message);
const patch = (from, to) =>
  `--- a/main.sh\n+++ b/main.sh\n@@ -1 +1 @@\n-${SHOUT.replace('a-z A-Z', from)}+${SHOUT.replace('a-z A-Z', to)}`;

test('a sound assignment passes, and each sample is told by what catches it', async () => {
  const warnings = [];
  const files = {
    'starter/main.sh': ':\n',
    'samples/right-too/main.sh': 'tr ab AB < $1',
    'samples/no-b.patch': patch('a-z A-Z', 'a A').replaceAll('\n', '\r\n'),
    'samples/no-a.patch': `Builds on: no-b\n${patch('a A', 'z Z')}`,
    'tests/forgotten.txt': '',
  };
  const verification = await verify('reference: shout', files, { warn: (text) => warnings.push(text) });
  expect([verification.ok, failures(verification)]).toEqual([true, []]);
  expect(verification.samples.map(({ result, caughtBy }) => [result.id, result.score, caughtBy])).toEqual([
    ['no-a', 0, ['a']],
    ['no-b', 1, ['b']],
    ['right-too', 3, []],
  ]);
  expect(warnings).toContain('tests/forgotten.txt belongs to no test in assignment.yaml.');
});

test.for([
  [[/add up to 10: they make 3/], 'maxScore: 10', {}],
  [
    [/it fails b \(the output differs/, /reference prints.*: not b$/],
    'reference: shout',
    { 'tests/b.out': 'old\n' },
  ],
  [[/solution gets full marks.*the build failed/], '', { 'solution/main.sh': 'if' }],
  [[/it fails tidy \(not met/], 'checks: [{ name: tidy, run: exit 1, points: -1 }]', {}],
  [[/the starter builds: the build failed/], '', { 'starter/main.sh': 'if' }],
  [[/the starter leaves work to do: it gets full marks/], '', { 'starter/main.sh': SHOUT }],
  [[/leaves open: a does$/], 'reference: shout', { 'tests/a.txt': '?\n', 'tests/a.out': '?\n' }],
  [
    [/right-not fails b$/, /loses points: unseen does not$/],
    '',
    { 'samples/right-not/main.sh': 'echo A', 'samples/unseen/main.sh': 'tr ab AB < $1' },
  ],
])('fails with %s', async ([messages, yaml, files]) => {
  const verification = await verify(yaml, files);
  expect(verification.ok).toBe(false);
  expect(failures(verification)).toEqual(messages.map((message) => expect.stringMatching(message)));
});

test.for([
  ['samples/x.patch: it does not apply to main.sh', '', { 'samples/x.patch': patch('gone', 'a A') }],
  ['builds on "x", which is missing or builds on it', '', { 'samples/x.patch': 'Builds on: x\n' }],
  ['no-such-tool is not installed', 'tools: [no-such-tool]', {}],
])('stops with "%s"', async ([message, yaml, files]) => {
  await expect(verify(yaml, files)).rejects.toThrow(message);
});

test.for([
  ['tr a A < $1', ['The untouched starter earns 1 of 3, which is over a quarter.']],
  [':', []],
])('a starter of %j is warned about only if it earns over a quarter', async ([starter, expected]) => {
  const warnings = [];
  const { ok } = await verify('', { 'starter/main.sh': starter }, { warn: (text) => warnings.push(text) });
  expect([ok, warnings.filter((text) => text.includes('starter'))]).toEqual([true, expected]);
});

test('the test that takes most of the time is named', async () => {
  // It spins until its own CPU time, in ticks of 10 ms, reaches 0.2 s, so load does not change the share.
  const spin =
    'while read -r stat < /proc/self/stat; set -- $stat; shift 13; [ $(($1 + $2)) -lt 20 ]; do :; done';
  const warningsWith = async (solution) => {
    const warnings = [];
    await verify('', { 'solution/main.sh': solution }, { warn: (text) => warnings.push(text) });
    return warnings.filter((text) => text.includes('time'));
  };
  expect(await warningsWith(`${SHOUT}if grep -q b $1; then ${spin}; fi`)).toEqual([
    expect.stringMatching(/^The test b takes \d+% of the solution's time/),
  ]);
  expect(await warningsWith(SHOUT)).toEqual([]);
});
