import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { LineError, runScript, SCRIPT_MODELS, stepScript } from '../index.ts';

const manual = readFileSync(new URL('../../../../docs/reference/scripts.md', import.meta.url), 'utf8');

function example(model) {
  const rows = manual.split(`\`\`\`text ${model}\n`)[1].split('\n```')[0].split('\n');
  const column = (side) => rows.map((row) => row.split('|')[side].trim()).filter(Boolean);
  return { script: column(0).join('\n'), transcript: `${column(1).join('\n')}\n` };
}

describe.each(SCRIPT_MODELS)('%s', (model) => {
  const { script, transcript } = example(model);

  test('prints what the manual shows', () => {
    expect(runScript(model, script)).toBe(transcript);
    expect(Array.from(stepScript(model, script), (step) => step.output).join('')).toBe(transcript);
  });

  test.each(['\r\n', '\r', '  # note\n\n'])('reads a byte-order mark, tabs and lines ending in %j', (end) => {
    expect(runScript(model, `\uFEFF${script.replaceAll(' ', ' \t').replaceAll('\n', end)}`)).toBe(transcript);
  });

  test("gives an earlier step's layout as it was then", () => {
    const live = Array.from(stepScript(model, script), (step) => step.layout());
    expect([...stepScript(model, script)].map((step) => step.layout())).toEqual(live);
  });
});

test('checked-malloc prints verdicts as the manual shows', () => {
  const { script, transcript } = example('checked-malloc verdicts');
  expect(runScript('checked-malloc', script)).toBe(transcript);
});

test.each([
  ['kallocator', '# nothing', 1, 'the script is empty'],
  ['kallocator', '\nalloc a 1', 2, 'must start with init, not "alloc"'],
  ['kallocator', 'init fit=best', 1, 'init needs size='],
  ['kallocator', 'init size = 9', 1, 'KEY=VALUE with no spaces'],
  ['kallocator', 'init size=9 size=8', 1, 'size is set twice'],
  ['kallocator', 'init size=9 slots=8', 1, 'must be size or fit, not "slots"'],
  ['kallocator', 'init size=99999999999', 1, 'from 1 to 1073741824'],
  ['kallocator', 'init size=9 fit=next', 1, 'fit must be first, best or worst, not "next"'],
  ['kallocator', 'init size=9\ninit size=9', 2, 'only one init'],
  ['kallocator', 'init size=9\nconstructor', 2, 'unknown operation "constructor"'],
  ['kallocator', 'init size=9\n\u001b[2J', 2, '"\\u{1b}[2J"'],
  ['kallocator', 'init size=9\nalloc a', 2, 'expected "alloc NAME SIZE"'],
  ['kallocator', 'init size=9\navailable now', 2, 'expected "available"'],
  ['kallocator', 'init size=9\nstats now', 2, 'the form must be totals'],
  ['kallocator', 'init size=9\nalloc 4 a', 2, 'a name is'],
  ['kallocator', 'init size=9\nalloc a 1.5', 2, 'not "1.5"'],
  ['kallocator', 'init size=9\nalloc a 1\nalloc a 1', 3, 'a is still allocated'],
  ['kallocator', 'init size=9\nalloc a 1\nfree a\nalloc b 1\nfree a', 5, 'a is already freed'],
  ['stack-heap', 'init stack=8 heap=1', 1, 'heap must be a whole number from 2'],
  ['stack-heap', 'init stack=8 heap=9\npush -1', 2, 'not "-1"'],
  ['sbrk-malloc', 'init free=all', 1, 'free must be simple or no-tail'],
  ['sbrk-malloc', 'init\nalloc a 1 next', 2, 'first, best, worst or simple'],
  ['sbrk-malloc', 'init\nfree-many m up', 2, 'no alloc-many holds blocks named m'],
  ['sbrk-malloc', 'init\nalloc-many m 1 8\nalloc-many n 1000000 8', 3, 'at most 1000000 blocks'],
  ['checked-malloc', 'init\nfree a', 2, 'no alloc has named a'],
  ['checked-malloc', 'init\ncalloc a 0', 2, 'not "0"'],
])('%s refuses %j at line %i', (model, script, line, reason) => {
  const run = () => runScript(model, script);
  expect(run).toThrow(LineError);
  expect(run).toThrow(expect.objectContaining({ line, reason: expect.stringContaining(reason) }));
});

const holes =
  'init size=100 fit=first\nalloc a 30\nalloc b 5\nalloc c 10\nalloc d 5\nfree a\nfree c\nalloc e 8';

test.each([
  [{ fit: undefined }, 0],
  [{ fit: 'best' }, 35],
  [{ fit: 'worst' }, 50],
])("the policy %j overrides the script's", (policy, address) => {
  expect(runScript('kallocator', holes, policy)).toContain(`alloc e 8 -> ${address}\n`);
});

test('a step tells which hole was chosen, among what, and what became of it', () => {
  const [alloc, free] = [...stepScript('kallocator', `${holes}\nfree b`, { fit: 'best' })].slice(-2);
  const span = (address, size) => ({ address, size });
  const among = [span(0, 30), span(35, 10), span(50, 50)];
  expect(alloc).toMatchObject({ line: 8, operation: 'alloc e 8', stats: { freeSize: 82, largestFree: 50 } });
  expect(alloc.events).toEqual([
    { type: 'choose', fit: 'best', need: 8, hole: span(35, 10), among, holes: 3, tied: false },
    { type: 'split', block: span(35, 8), rest: span(43, 2) },
    { type: 'allocate', block: span(35, 8) },
  ]);
  expect(free.events).toEqual([
    { type: 'free', block: span(30, 5) },
    { type: 'merge', parts: [span(0, 30), span(30, 5)], hole: span(0, 35) },
  ]);
  expect(free.layout()[0].blocks.map(({ name }) => name)).toEqual([
    undefined,
    'e',
    undefined,
    'd',
    undefined,
  ]);
});

test("the word heap's layout has the free list in its own order", () => {
  const script = 'init stack=8 heap=10\nalloc a 1\nalloc b 1\nfree a\nfree b\npush 3';
  const [heap, stack] = [...stepScript('stack-heap', script)].at(-1).layout();
  expect(heap.freeList).toEqual([2, 0, 4]);
  expect(stack.marker).toEqual({ name: 'top', address: 4 });
});

test('a stale name frees the block that took its place, as in C', () => {
  const script = 'init\nalloc a 8\nfree a\nalloc b 8\nfree a\nfree b\nalloc b 8';
  expect(runScript('checked-malloc', script)).toMatch(
    /free a -> ok\nfree b -> already-freed\nalloc b 8 -> 0\n$/,
  );
});

test('a batch is named in the layout and reports no events', () => {
  const [, batch, single] = stepScript('sbrk-malloc', 'init\nalloc-many m 2 8\nalloc a 8');
  expect(batch.events).toEqual([]);
  expect(single.events.map(({ type }) => type)).toEqual(['no-fit', 'break', 'allocate']);
  expect(single.layout()[0].blocks.map(({ name }) => name)).toEqual(['m', 'm', 'a']);
});
