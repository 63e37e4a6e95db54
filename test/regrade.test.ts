import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { gradeClass, loadAssignment } from '@mm/grader';
import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { needs } from './support/tools.ts';
import { tree } from './support/tree.ts';

/** Each is one thing that an instructor, a student or an administrator can change. Its value is 0 or 1. */
const KNOBS = [
  ...[
    'script',
    'expected',
    'exit',
    'args',
    'ignore',
    'dataFile',
    'setup',
    'checker',
    'answer',
    'points',
    'limit',
  ],
  ...['buildCommand', 'runCommand', 'prebuild', 'checkCommand', 'driver', 'solution'],
  ...['source', 'fileName', 'compiler', 'pipedTool'],
];

/**
 * A course in shell scripts, so that a grading takes a moment. Whatever bears on a run is printed by the program, and
 * the test `shows` fails with that in its diff. So every knob changes the results, whatever the others are set to.
 */
const filesFor = (knob) => ({
  'bin/labcc': `#!/bin/sh\n{ echo "printf 'compiler${knob.compiler} build$1 '"; cat "$2"; } > built\n`,
  'bin/labfilter': `#!/bin/sh\nsed 's/^/filter${knob.pipedTool} /'\n`,
  [`class/sample/${knob.fileName ? 'b' : 'a'}.sh`]: `echo source${knob.source} $(cat driver/note made data prepared "$1") $2 $3\n`,
  'lab/solution/a.sh': `echo ${knob.solution ? 'right' : 'broken'}\n`,
  'lab/driver/note': `driver${knob.driver}`,
  'lab/checkers/grade': `#!/bin/sh\necho 0.5 checker${knob.checker} $(cat expected.txt)\n`,
  'lab/tests/shows.txt': `script${knob.script}\n`,
  'lab/tests/shows.out': `expected${knob.expected}\n`,
  'lab/tests/shows.files/data': `data${knob.dataFile}`,
  'lab/tests/checked.txt': '',
  'lab/tests/checked.out': `answer${knob.answer}\n`,
  'lab/assignment.yaml': `name: lab
files: { sources: '*.sh' }
limits: { outputKiB: ${1 + knob.limit} }
prebuild: echo prebuild${knob.prebuild} > made
build: labcc ${knob.buildCommand} {sources}
run: sh built {script} run${knob.runCommand} {args} | labfilter
checks: [{ name: right, points: -1, run: 'echo check${knob.checkCommand}; grep -q right built' }]
tests:
  - { name: checked, points: 2, checker: grade }
  - { name: floods, points: 1, run: 'yes', output: '' }
  - name: shows
    points: ${4 + knob.points}
    args: [args${knob.args}]
    exit: ${3 + knob.exit}
    ignore: [${knob.ignore ? 'case' : ''}]
    setup: echo setup${knob.setup} > prepared
`,
});

function writeChanges(root, before, after) {
  for (const path of Object.keys(before)) if (!(path in after)) rmSync(join(root, path));
  for (const [path, text] of Object.entries(after)) {
    if (before[path] === text) continue;
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), text, { mode: 0o755 });
  }
}

/** Every knob is turned once, in any order, and a few of them again. */
const edits = fc
  .array(fc.constantFrom(...KNOBS), { maxLength: 5 })
  .chain((again) => fc.shuffledSubarray([...KNOBS, ...again], { minLength: KNOBS.length + again.length }));

test('after any edits to the assignment, the work or the tools, a regrade equals a fresh one', async (context) => {
  needs(context, 'gcc', 'bwrap');
  onTestFinished(vi.unstubAllEnvs);
  const { PATH } = process.env;
  const property = fc.asyncProperty(edits, async (turns) => {
    const root = tree();
    vi.stubEnv('PATH', join(root, 'bin') + delimiter + PATH);
    const grade = async (out, fresh) => {
      const options = { out: join(root, out), fresh, explain: false, sandbox: 'off' };
      await gradeClass(await loadAssignment(join(root, 'lab')), join(root, 'class'), options);
      return JSON.parse(readFileSync(join(root, out, 'results.json'), 'utf8')).submissions;
    };
    const knobs = Object.fromEntries(KNOBS.map((name) => [name, Number(name === 'solution')]));
    writeChanges(root, {}, filesFor(knobs));
    let last = await grade('kept');
    for (const name of turns) {
      const before = filesFor(knobs);
      knobs[name] ^= 1;
      writeChanges(root, before, filesFor(knobs));
      const [regraded, fresh] = await Promise.all([grade('kept'), grade('fresh', true)]);
      expect(regraded, `after ${name}`).toEqual(fresh);
      // A knob without an effect would prove nothing. With a broken solution, the check's output is not shown.
      if (name !== 'checkCommand' || knobs.solution)
        expect(fresh, `${name} changed nothing`).not.toEqual(last);
      last = fresh;
    }
  });
  await fc.assert(property, { seed: 7, numRuns: 3, endOnFailure: true });
});
