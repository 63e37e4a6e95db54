import { formatFeedback } from '@mm/grader';
import { expect, test } from 'vitest';
import { builtIn, check, filesIn } from './support/check.ts';
import { mm } from './support/mm.ts';
import { needs } from './support/tools.ts';

const FOLDERS = {
  kallocator: 'solution',
  'kallocator with unsorted lists': 'samples/right-unsorted-lists',
  quotedb: 'solution',
  'quotedb with sorted arrays': 'samples/right-sorted-arrays',
  'checked-malloc': 'samples/right-boundary-tags',
  'checked-malloc with headers': 'samples/right-other-side',
};

/** A right program with these edits, graded on the tests whose names match. Its C file is `source`. */
async function gradedWith(options, context, name, names, ...edits) {
  needs(context, 'gcc');
  const whole = await builtIn(name.split(' ')[0]);
  const files = filesIn(whole, FOLDERS[name]);
  for (const [from, to] of edits) {
    const file = Object.keys(files).find((path) => files[path].includes(from));
    files[file] = files[file].replace(from, to);
  }
  const config = { ...whole.config, memoryChecks: undefined, limits: { cpuSeconds: 0.2 } };
  const tests = whole.tests.filter((one) => names.test(one.name));
  const result = await check({ ...whole, config, tests }, files, { explain: true, ...options });
  const source = Object.entries(files).find(([path]) => path.endsWith('.c'))[1];
  const bug = source.split('\n').findIndex((line) => line.includes('BUG')) + 1;
  return { result, causes: result.causes, bug };
}

const graded = (...args) => gradedWith({}, ...args);
/** Much quicker, since it searches for no repair. */
const named = (...args) => gradedWith({ explainsBriefly: true }, ...args);
const namesOf = ({ causes }) => causes.map(({ mistake }) => mistake).sort();
const ONE_BYTE = ['memmove(end, block->start, (size_t)block->size);', 'memmove(end, block->start, 1);'];

test('a hang gets a small script, the call and the loop', async (context) => {
  const edit = [
    'while (holes) discard(&holes, holes);\n    if',
    'while (holes && holes->next) continue; /* BUG */\n    while (holes) discard(&holes, holes);\n    if',
  ];
  const { result, causes, bug } = await graded(context, 'kallocator', /^compact-(one|several|empty)/, edit);
  expect(causes).toMatchObject([
    {
      fault: { kind: 'endless-loop' },
      running: { line: 5, text: 'compact' },
    },
  ]);
  expect([...new Set(causes[0].locations.map(({ line }) => line))]).toEqual([bug]);
  expect(formatFeedback(result)).toContain('compact  <- stops here, in compact_allocation');
});

test('a slow loop that two calls reach is the cause of every timeout', async (context) => {
  const loop =
    'static char pad[1 << 20]; while (tag == -952 || tag == 1002 || tag == -627) memset(pad, tag, sizeof pad);';
  const edit = ['int tag) {', `int tag) { ${loop} /* BUG */`];
  const { result, bug } = await graded(context, 'checked-malloc', /^(reuse|merge-in|merge-both)/, edit);
  const timeouts = result.tests.filter(({ verdict }) => verdict === 'timeout');
  expect(timeouts.map(({ explanation }) => explanation?.locations[0].line)).toEqual(Array(5).fill(bug));
});

test('a crash after the last line names the call', async (context) => {
  const { result } = await graded(context, 'kallocator', /^alloc-one/, [
    'free(region);',
    'free(holes->start);',
  ]);
  expect(formatFeedback(result)).toMatch(/NULL pointer[\s\S]*stops here or later, in destroy_allocator/);
});

test('a crash after the last line of every test hides neither another bug nor its name', async (context) => {
  const edits = [
    ['free(region);', '*(volatile int *)0 = 1;'],
    ['hole->size > chosen->size', 'hole->size < chosen->size'],
    ['unused.largest);', 'used.largest);'],
  ];
  const { causes } = await graded(context, 'kallocator', /^(worst|stats)/, ...edits);
  const told = causes.map(({ fault, mistake, call }) => fault?.kind ?? mistake ?? call.function);
  expect(told.sort()).toEqual(['null-pointer', 'print_statistics', 'worst-fit-is-best-fit']);
});

test('each of several bugs is explained once, the costliest first, and named in spite of the others', async (context) => {
  const found = await graded(
    context,
    'kallocator',
    /./,
    ONE_BYTE,
    ['if (right) {', 'if (right && !left) {'],
    ['hole->size > chosen->size', 'hole->size < chosen->size'],
    ['unused.largest);', 'used.largest);'],
  );
  expect(namesOf(found)).toEqual([
    'compaction-copies-part',
    'no-three-way-merge',
    'worst-fit-is-best-fit',
    undefined,
  ]);
  expect(found.result.tests.filter(({ reason, explanation }) => reason && !explanation)).toEqual([]);
  const text = formatFeedback(found.result, { short: true });
  const points = [...text.matchAll(/^ {2}(\d+) points?: /gm)].map(([, number]) => Number(number));
  expect(points).toHaveLength(4);
  expect(points).toEqual(points.toSorted((a, b) => b - a));
  expect(text.trimEnd().split('\n').length).toBeLessThanOrEqual(60);
});

test('a line is named when a change on it makes tests pass', async (context) => {
  const edit = [
    '    struct block *chosen = NULL;',
    '    struct block *chosen = NULL;\n    if (size == 7) return NULL; /* BUG */',
  ];
  const { causes, bug } = await graded(context, 'kallocator', /^(alloc|free|first)/, edit);
  expect(causes).toHaveLength(1);
  expect(causes[0].locations[0]).toMatchObject({
    line: bug,
    function: 'choose_hole',
    evidence: 'suspected',
    method: 'repair',
  });
  expect(causes[0].call.function).toBe('kalloc');
  expect(JSON.stringify(causes)).not.toContain('"edit"');
});

test('a wrong state that two calls show is one cause, at the call that made it, and missing code gets no line', async (context) => {
  const lost = ['push(&gaps, gap.from + _size, gap.to);', ''];
  const { causes } = await graded(context, 'kallocator with unsorted lists', /^(alloc|stats)/, lost);
  expect(causes).toHaveLength(1);
  expect(causes[0].call).toMatchObject({
    function: 'kalloc',
    expected: expect.stringContaining('Free size'),
  });
  expect(causes[0].locations).toBeUndefined();
});

test.for([
  ['kfree', /^merge/, 'if (right) {', 'if (right && holes != right) {'],
  ['compact_allocation', /^compact/, 'if (end < region + region_size)', 'if (1)'],
])(
  'a wrong state is put down to %s, and not to the later call that shows it',
  async ([name, tests, ...edit], context) => {
    const { causes } = await graded(context, 'kallocator', tests, edit);
    expect(causes.map(({ call }) => call.function)).toEqual([name]);
  },
);

test('a compaction that never copies is told from one that copies wrongly', async (context) => {
  const namesWith = async (code) =>
    namesOf(await named(context, 'kallocator', /^compact-one/, [ONE_BYTE[0], code]));
  expect(await namesWith('')).toEqual(['compaction-never-copies']);
  expect(await namesWith('memmove(block->start, end, block->size);')).toEqual(['compaction-loses-data']);
});

test('a three-way merge is named whichever side it keeps', async (context) => {
  expect(
    namesOf(await named(context, 'kallocator', /^merge/, ['if (left) {', 'if (left && !right) {'])),
  ).toEqual(['no-three-way-merge']);
});

test('an address that compaction leaves out is named by its index', async (context) => {
  const { causes } = await graded(context, 'kallocator', /^compact-one/, [
    '_after[moved++]',
    '_after[++moved]',
  ]);
  expect(causes).toMatchObject([
    { mistake: 'compaction-wrong-pairs', actual: expect.stringContaining('_after[0] was not set') },
  ]);
});

test('a missing calloc does not take the place of a crash that the driver survives', async (context) => {
  const { causes, bug } = await graded(
    context,
    'checked-malloc',
    /^(calloc|reuse)/,
    ['#define calloc', '#define other'],
    ['    short *next =', '    if (*chunk == -1002) *(volatile int *)0 = 1; /* BUG */\n    short *next ='],
  );
  expect(causes).toMatchObject([
    {
      fault: { kind: 'null-pointer' },
      running: { text: 'free a' },
      locations: [{ line: bug }],
    },
    { mistake: 'calloc-missing', isMissingFeature: true },
  ]);
});

test('a crash of the driver is traced to the write that damaged it', async (context) => {
  const { causes, bug } = await graded(
    context,
    'checked-malloc with headers',
    /^too-large/,
    ['!h->used && h->room >= need && ', ''],
    ['0xAA, bytes);', '0xAA, bytes); /* BUG */'],
  );
  expect(causes.find(({ running }) => running)).toMatchObject({
    fault: { text: expect.stringContaining('writes outside a global array') },
    locations: [{ line: bug, evidence: 'seen' }],
  });
});

test('a crash is located in a small script, though its test could not be watched', async (context) => {
  const edits = [
    ['next += *next', 'next = *next'],
    ['(*chunk >= need)', '(1)'],
  ];
  const { causes } = await graded(context, 'checked-malloc', /^no-room/, ...edits);
  const crashes = causes.filter(({ actual }) => actual.includes('-> crashed'));
  expect([...new Set(crashes.map(({ locations }) => locations?.[0].evidence))]).toEqual(['seen']);
});

test('a name is not put on tests that fail at another call', async (context) => {
  const anyPointer = ['chunk + 1 != pointer || ', ''];
  const { result } = await graded(context, 'checked-malloc', /^(reuse-hole|free-null)$/, anyPointer);
  expect(result.tests.map(({ explanation }) => explanation.mistake)).toEqual([
    undefined,
    'null-not-reported',
  ]);
});

test('a stray read that fails a probe only in the instrumented build gets no name', async (context) => {
  const backwards = ['chunk - *chunk;', 'chunk + *chunk;'];
  const { causes } = await graded(context, 'checked-malloc', /^reuse-hole/, backwards);
  expect(causes.map(({ mistake, script }) => [mistake, script.split('\n').length < 7])).toEqual([
    [undefined, true],
  ]);
});

test('a query that looks only at the start of a field is named', async (context) => {
  const atStart = ['if (contains(field(i), part))', 'if (!strncasecmp(field(i), part, strlen(part)))'];
  expect(namesOf(await named(context, 'quotedb', /^quoteDB-\d$/, atStart))).toEqual(['search-only-at-start']);
});

test('a query that never prints is not put down to case or to the place of the text', async (context) => {
  const silent = ['if (contains(field(i), part))', 'if (contains(field(i), part) && i < 0)'];
  expect(namesOf(await named(context, 'quotedb', /^quoteDB-\d$/, silent))).toEqual([undefined]);
});

test('free blocks that are never sorted are not put down to the record that a merge keeps', async (context) => {
  const unsorted = ['hole(j), hole(j - 1)', 'hole(j), hole(j)'];
  const names = namesOf(await named(context, 'quotedb with sorted arrays', /^quoteDB-8$/, unsorted));
  expect([...new Set(names)]).toEqual([undefined]);
});

test('a library that reports right frees too is not told that it refuses in silence', async (context) => {
  const always = ['next - chunk);\n    return;', 'next - chunk);'];
  const names = namesOf(await named(context, 'checked-malloc', /^where-malloc/, always));
  expect(names).toEqual([undefined]);
});

test.for([
  ['no-room-not-reported', ['(!hole) return refuse', '(!hole) return need < CELLS ? NULL : refuse']],
  ['caller-not-named', ['%s, line %d\\n", file, line', '\\n"'], ['mark(chunk, next - chunk);', '']],
])(
  '%s is named where only some refusals show it, or free is broken too',
  async ([name, ...edits], context) => {
    expect(namesOf(await named(context, 'checked-malloc', /^where-malloc/, ...edits))).toContain(name);
  },
);

test.for(['*chunk < 0', 'chunk == heap || *chunk >= -6'])(
  'a free that is refused when %s gets that name alone',
  async (when, context) => {
    const found = await named(context, 'checked-malloc', /./, ['|| *chunk > 0', `|| *chunk > 0 || ${when}`]);
    expect(namesOf(found).filter(Boolean)).toEqual(['right-free-refused']);
  },
);

test('merging that works only at the front loses points, and is named', async (context) => {
  const front = [
    'if (next < end &&',
    'if (chunk > heap + 2 && heap[0] < 0) { mark(chunk, next - chunk); return; }\n if (next < end &&',
  ];
  const found = await named(context, 'checked-malloc', /^merge/, front);
  expect(namesOf(found)).toContain('no-merge-between-blocks');
  expect(found.result.tests.filter(({ reason }) => reason).map(({ name }) => name)).toContain(
    'merge-beside-block',
  );
});

test.for([
  ['refusal-not-null', /^too-large/, 'return refuse(file, line);', '{ refuse(file, line); return heap; }'],
  ['rest-of-hole-lost', /^split-hole/, 'if (*hole > need)', 'if (hole + *hole < end) need = *hole;\n$&'],
  ['nothing-granted', /^(one-block|calloc-fresh)/, 'if (!hole)', 'if (!hole || bytes)'],
])('%s is named', async ([name, tests, ...edit], context) => {
  expect(namesOf(await named(context, 'checked-malloc', tests, edit))).toEqual([name]);
});

test('a name for a request that should be refused is not stretched to one that should succeed', async (context) => {
  const edit = ['return hole + 1;', 'return bytes == 1 ? end + 9000 : hole + 1;'];
  const granted = ['return refuse(file, line);', 'return end + 9000;'];
  const { result } = await graded(context, 'checked-malloc', /^(tiny-blocks|too-large)/, edit, granted);
  expect(result.tests.map(({ explanation }) => explanation.mistake)).toEqual([undefined, 'too-much-granted']);
});

test("a hang in the driver's own malloc(1) and free gets a script that makes those calls", async (context) => {
  const edit = ['short *next = chunk - *chunk;', '$& while (*chunk == -3 && chunk > heap) continue;'];
  const { causes } = await graded(context, 'checked-malloc', /^free-inside/, edit);
  expect(causes).toMatchObject([{ fault: { kind: 'endless-loop' }, running: { text: 'free b' } }]);
});

test('a hang after a crash that the driver survives is located, and the test is put down to the crash', async (context) => {
  const { result, causes, bug } = await graded(
    context,
    'checked-malloc',
    /^(one-block|free-keeps|free-null-first)/,
    ['short *hole = NULL;', '$& *(volatile short *)hole = 0;'],
    ['void *pointer, const char *file, int line) {', '$& while (!pointer) continue; /* BUG */'],
  );
  expect(causes.find(({ fault }) => fault.kind === 'endless-loop').locations[0].line).toBe(bug);
  expect(result.tests.map(({ verdict, explanation }) => [verdict, explanation.fault.kind])).toEqual([
    ['wrong-output', 'null-pointer'],
    ['timeout', 'null-pointer'],
    ['timeout', 'endless-loop'],
  ]);
});

test('a last hole that refuses is not put down to a free that does nothing', async (context) => {
  const last = ['if (*chunk >= need)', 'if (*chunk >= need && (chunk + *chunk < end || !freed))'];
  const counted = ['mark(chunk, next - chunk);', '$& freed = 1;'];
  const declared = ['static void mark', 'static int freed;\n$&'];
  const found = await named(context, 'checked-malloc', /^merge-in/, last, counted, declared);
  expect(namesOf(found).length).toBeGreaterThan(0);
  expect(namesOf(found)).not.toContain('free-does-nothing');
});

test('a short result shows why calloc did not build', async (context) => {
  const unused = ['short *hole = NULL;', '$& int one;\n int two;\n int three;'];
  const { result } = await graded(context, 'checked-malloc', /^calloc-fresh/, unused, [
    '#define calloc(',
    '$&count, ',
  ]);
  expect(formatFeedback(result, { short: true })).toMatch(/said:\n.*error: /);
});

test('a short result gives each warning one line, and tells extra credit from points that are lost', async (context) => {
  const unused = ['short *hole = NULL;', '$& int one;\n int two;\n int three;'];
  const silent = ['  }\n  refuse(file, line);', '}'];
  const { result } = await graded(
    context,
    'checked-malloc',
    /^(free-null-first|free-outside)/,
    unused,
    silent,
  );
  const text = formatFeedback(result, { short: true });
  expect(text.match(/warning: unused variable/g)).toHaveLength(3);
  expect(text).toMatch(/ 2 points: free-null-first.* 5 extra points: free-outside/s);
});

test('the starter of kallocator gets at most 60 lines, and --verbose lists every test', async (context) => {
  needs(context, 'gcc');
  const run = async (...more) =>
    (await mm(['check', 'kallocator', `${import.meta.dirname}/../fixtures/kallocator/starter`, ...more]))
      .stdout;
  const [short, verbose] = await Promise.all([run(), run('--verbose', '--no-explain')]);
  expect(short.split('\n').length).toBeLessThanOrEqual(60);
  expect(short).toMatch(/FAIL +merge-\* +0\/13[\s\S]*Cause 1: /);
  expect(verbose.match(/^(pass|FAIL) /gm).length).toBeGreaterThanOrEqual(90);
});
