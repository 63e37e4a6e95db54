// How well, and at what cost, seeded mutants are explained. It prints each name that was given, for a person to judge.
// Usage: node bench/explain.js [--on samples|solution] [--seed SEED] [--mutants N] [--pairs N] [--keep DIR] [NAME]...
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { checkWork, formatFeedback, gradeClass, loadAssignment } from '../packages/grader/dist/index.js';
import * as heap from '../packages/heap/dist/reference/index.js';
import { quotedbReference } from '../packages/quotedb/dist/reference/index.js';
import { drawMutants, drawPairs } from './explain/mutants.js';
import { behaviourOf, isInLoop, stopsOf, witnessOf } from './explain/witness.js';

const references = {
  quotedb: () => quotedbReference,
  'stack-heap': () => heap.stackHeapReference,
  'sbrk-malloc': () => heap.sbrkMallocReference,
  'checked-malloc': heap.checkedMallocReferenceWith,
  kallocator: () => heap.kallocatorReference,
};
const defaults = { on: 'samples', seed: '1', mutants: '30', pairs: '10', keep: '' };
const options = Object.fromEntries(
  Object.entries(defaults).map(([key, value]) => [key, { type: 'string', default: value }]),
);
const { values, positionals } = parseArgs({ options, allowPositionals: true });
const work = values.keep || mkdtempSync(join(tmpdir(), 'mm-bench-'));
if (!values.keep) process.on('exit', () => rmSync(work, { recursive: true, force: true }));

/** Lower limits, so that a mutant that loops does not take minutes. The long tests keep theirs, or are left out, as valgrind is. */
async function quickCopyOf(name) {
  const whole = await loadAssignment(join(import.meta.dirname, '../fixtures', name), { references });
  const limits = { cpuSeconds: ['quotedb', 'checked-malloc'].includes(name) ? 0.25 : 0.05 };
  const withUsualLimit = (test) => ({
    ...test,
    limits: { cpuSeconds: 2 },
    more: test.more?.map(withUsualLimit),
  });
  const tests = whole.tests
    .filter((test) => !test.limits.cpuSeconds)
    .map((test) => (/^many-|^error-out-of/.test(test.name) ? withUsualLimit(test) : test));
  return { ...whole, tests, config: { ...whole.config, limits, memoryChecks: undefined } };
}

/** Of this process and all that it has waited for. */
const cpuSeconds = () =>
  readFileSync('/proc/self/stat', 'utf8')
    .split(' ')
    .slice(13, 17)
    .reduce((total, ticks) => total + ticks / 100, 0);

/** Grades without explanations and then with them, so that the second run does nothing but explain. */
async function grade(assignment, mutants, folder) {
  const [submissions, plain, out] = ['class', 'plain', 'out'].map((part) => join(folder, part));
  for (const { id, files } of mutants) {
    mkdirSync(join(submissions, id), { recursive: true });
    for (const [file, text] of Object.entries(files))
      writeFileSync(join(submissions, id, file), text, 'latin1');
  }
  if (mutants.length === 0) return [];
  if (!existsSync(plain)) await gradeClass(assignment, submissions, { out: plain, explain: false });
  rmSync(out, { recursive: true, force: true });
  cpSync(plain, out, { recursive: true });
  const before = cpuSeconds();
  const results = await gradeClass(assignment, submissions, { out });
  const failing = mutants
    .map((mutant) => ({
      ...mutant,
      result: results.submissions.find(({ id }) => id === mutant.id),
      path: join(submissions, mutant.id),
    }))
    .filter(({ result }) => result.tests.some(({ reason }) => reason));
  return failing.map((mutant) => ({
    ...mutant,
    cpu: (cpuSeconds() - before) / failing.length,
    causes: causesOf(assignment, mutant.result),
  }));
}

const scriptsOf = ({ tests }) => tests.flatMap((test) => [test, ...(test.more ?? [])]);

function causesOf(assignment, result) {
  const causes = new Map();
  for (const { name, scriptName = name, explanation, moreExplanations = [] } of result.tests) {
    for (const each of explanation ? [explanation, ...moreExplanations] : []) {
      const whole = scriptsOf(assignment).find((test) => test.name === scriptName);
      const key = `${each.mistake} ${each.fault?.text} ${each.script}`;
      if (!causes.has(key))
        causes.set(key, {
          ...each,
          script: each.isWholeTest ? whole.script.toString('latin1') : each.script,
        });
    }
  }
  return [...causes.values()];
}

const verdictsOf = ({ result }) => result.tests.map(({ verdict }) => verdict);
const labelOf = ({ id, changes }) =>
  `${id} ${changes.map(({ line, function: name, from, to }) => `${name}:${line} ${from} => ${to}`).join(' AND ')}`;

/**
 * For each crash and hang, whether it is located within a line of where the witness sees it. Null if it cannot tell.
 * A program that passes a limit only because it is slow, or prints much, has nothing to locate.
 */
function locatedIn(assignment, mutant) {
  const looksStopped = ({ reason = '', difference }) =>
    /killed|limit|finish/.test(reason) || /-> crashed/.test(JSON.stringify(difference));
  const stops = mutant.causes.filter(({ reason, running, fault }) => fault && (running || reason));
  const tests = mutant.result.tests.filter(looksStopped).map(({ name, scriptName = name }) => scriptName);
  const unlocated = [
    ...mutant.causes.filter((cause) => !cause.fault && looksStopped(cause)),
    ...scriptsOf(assignment).filter(({ name }) => stops.length === 0 && tests.includes(name)),
  ];
  const reallyStops = unlocated.length > 0 && stopsOf(assignment, mutant.files, work);
  const missed = unlocated.some(({ script }) => reallyStops(script)) ? [false] : [];
  if (stops.length === 0) return missed;
  const witness = witnessOf(assignment, mutant.files, work);
  const located = stops.map(({ script, locations: [place] = [] }) => {
    const { crashes, hang } = witness(script);
    if (place?.evidence !== 'seen') return false;
    if (hang)
      return hang.every((lines) =>
        lines.some((line) => line === place.line || isInLoop(mutant.files[place.file], place.line, line)),
      );
    // Damaged memory may crash the driver in place of the program, or crash only under another layout.
    return crashes.length > 0 ? crashes.some((line) => Math.abs(line - place.line) <= 1) : null;
  });
  return [...located, ...missed];
}

/** Whether the pair has two causes, of which one's script fails with the first change alone, and one's with the second. */
async function areBothExplained(assignment, { causes, parts }) {
  if (causes.length < 2) return false;
  const tests = causes.map(({ script }, index) => ({
    ...assignment.tests[0],
    name: `cause-${index}`,
    hash: script,
    more: undefined,
    script: Buffer.from(script, 'latin1'),
    expected: { stdout: Buffer.from(assignment.reference.run(script), 'latin1') },
  }));
  const fails = async ({ path }) =>
    verdictsOf({
      result: (await checkWork({ ...assignment, tests }, path, { explain: false })).submissions[0],
    }).map((verdict) => verdict !== 'pass');
  const [first, second] = [await fails(parts[0]), await fails(parts[1])];
  return first.some((one, at) => one && second.some((other, elsewhere) => other && elsewhere !== at));
}

/** Whether one change hides the other wholly: on every test, the pair prints and ends just as with that change alone. */
function actsAsOnePart(assignment, { files, parts }) {
  const [pair, ...alone] = [files, ...parts.map((part) => part.files)].map((each) =>
    behaviourOf(assignment, each, work),
  );
  const scripts = scriptsOf(assignment).map(({ script }) => script);
  // A slow run is cut off at any line, so it gets longer before it counts as different.
  const isSame = (part, script) =>
    [0.3, 5].some((seconds) => part(script, seconds) === pair(script, seconds));
  return alone.some((part) => scripts.every((script) => isSame(part, script)));
}

/** Whether each change fails a test that the other passes. */
function areApart({ parts: [first, second] }) {
  const failsMore = (one, other) =>
    verdictsOf(one).some((verdict, at) => verdict !== 'pass' && verdictsOf(other)[at] === 'pass');
  return failsMore(first, second) && failsMore(second, first);
}

const rows = {};
function count(name, column, outcomes, mutant) {
  for (const key of [name, 'all']) {
    rows[key] ??= {};
    rows[key][column] = [...(rows[key][column] ?? []), ...outcomes];
  }
  if (mutant && outcomes.includes(false)) console.log(`not "${column}": ${name} ${labelOf(mutant)}`);
}

for (const name of positionals.length > 0 ? positionals : Object.keys(references)) {
  const assignment = await quickCopyOf(name);
  const drawn = await drawMutants(assignment.folder, values.on, Number(values.mutants), values.seed);
  const singles = await grade(assignment, drawn, join(work, name, 'singles'));
  const pairs = await grade(
    assignment,
    drawPairs(singles, Number(values.pairs), values.seed),
    join(work, name, 'pairs'),
  );
  for (const mutant of [...singles, ...pairs]) {
    const located = locatedIn(assignment, mutant);
    count(
      name,
      'located',
      located.filter((each) => each !== null),
      mutant,
    );
    count(
      name,
      'witnessed',
      located.map((each) => each !== null),
      mutant,
    );
    count(
      name,
      '60 lines',
      [formatFeedback(mutant.result, { short: true }).split('\n').length <= 61],
      mutant,
    );
    count(name, 'CPU s', [mutant.cpu]);
    for (const { mistake } of mutant.causes)
      if (mistake) console.log(`named ${mistake}: ${name} ${labelOf(mutant)}`);
  }
  for (const mutant of singles) {
    count(name, 'one cause', [mutant.causes.length === 1], mutant);
    if (!verdictsOf(mutant).includes('wrong-output') || mutant.causes.every(({ running }) => running))
      continue;
    const named = mutant.causes
      .filter(({ running }) => !running)
      .flatMap(({ locations = [] }) => locations.map((place) => place.function));
    count(name, 'function', [[...new Set(named)].slice(0, 3).includes(mutant.changes[0].function)], mutant);
  }
  for (const pair of pairs) {
    const both = await areBothExplained(assignment, pair);
    const isOneBug = !both && actsAsOnePart(assignment, pair);
    count(name, 'hidden', [isOneBug]);
    if (!isOneBug) count(name, 'both', [both], pair);
    if (!isOneBug && areApart(pair)) count(name, 'both, if apart', [both]);
  }
}

const total = (all) => all.reduce((sum, each) => sum + each, 0);
const cell = (column, all) =>
  column === 'CPU s' ? (total(all) / all.length).toFixed(1) : `${total(all)} of ${all.length}`;
const { all, ...each } = rows;
console.table(
  Object.fromEntries(
    Object.entries({ ...each, all }).map(([name, row]) => [
      name,
      Object.fromEntries(Object.entries(row).map(([column, all]) => [column, cell(column, all)])),
    ]),
  ),
);
