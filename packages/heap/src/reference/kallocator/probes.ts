import { FITS, type Fit } from '../../core/policy.ts';
import { type Probe, probeMaker } from '../mistakes/probe.ts';
import { MISTAKES } from './mistakes.ts';

const probe = probeMaker(MISTAKES.list, {
  'Choosing a hole': {
    'best-fit-is-worst-fit': 'Best fit takes the largest hole, not the smallest that is big enough.',
    'worst-fit-is-best-fit': 'Worst fit takes the smallest hole that is big enough, not the largest.',
    'first-fit-wrong-hole': 'First fit does not always take the lowest hole that is big enough.',
    'best-fit-wrong-hole': 'Best fit does not always take the smallest hole that is big enough.',
    'worst-fit-wrong-hole': 'Worst fit does not always take the largest hole.',
    'later-hole-missed':
      'kalloc gives NULL when the first hole is too small, though a later one is big enough.',
    'small-hole-taken': 'kalloc uses a hole that is too small for the request.',
    'crash-when-nothing-fits': 'kalloc crashes when no hole is big enough, where it should give NULL.',
  },
  'Freeing and merging': {
    'merges-across-block': 'Holes are merged although a block lies between them.',
    'crash-at-last-block': 'kfree crashes on a block that has no hole anywhere after it.',
  },
  Compaction: {
    'compaction-reports-nothing': 'compact_allocation reports no move, though a block has a hole before it.',
    'compaction-wrong-pairs':
      'What compact_allocation returns, or puts in _before and _after, does not describe the moves.',
    'compaction-wrong-place':
      'Compaction reports a block at an address that is not right after the blocks before it.',
    'compaction-wrong-order':
      'Compaction goes wrong when blocks were not allocated in the order of their addresses.',
    'compaction-never-copies':
      'Compaction never copies: it gives blocks new addresses, and changes no byte of the region.',
    'compaction-copies-part': "Compaction copies only a part of a block's bytes.",
    'compaction-overlap-damaged': 'Compaction damages a block whose new place overlaps its old one.',
    'compaction-wrong-hole':
      'After compaction, the free memory is not one hole that starts after the last block.',
  },
  'Open points': {
    'crash-when-full': 'A call crashes when nothing is free, so that the list of holes is empty.',
  },
  Statistics: {
    'crash-without-blocks': 'A call crashes when nothing is allocated, so that the list of blocks is empty.',
  },
});

/** The call that decides is always on the name x. But for the probes about those, no fit is exact and no region full. */
export function* probes(): Generator<Probe> {
  yield* ofChoosing();
  for (const fit of FITS) yield* ofFitting(fit);
  yield* ofMerging();
  yield* ofCompaction();
  yield* ofEmptyLists();
}

const gives = (result: number | string) => new RegExp(`^alloc x \\d+ -> (${result})$`);
const CRASH = /\[crash\]$/;

/** Blocks of these sizes with others between them, of which those named are then freed in that order. */
function holes(fit: Fit, sizes: readonly number[], freed = 'ace'.slice(0, sizes.length)): string {
  const all = sizes.flatMap((size) => [size, 3]);
  const blocks = all.map((size, index) => `alloc ${'abcdef'[index]} ${size}`);
  const region = all.reduce((total, size) => total + size, 2);
  return [`init size=${region} fit=${fit}`, ...blocks, ...[...freed].map((name) => `free ${name}`)].join(
    '; ',
  );
}

/** Three holes that all take 10 bytes, and their addresses. The last is the end of the region. */
const LAYOUTS = [
  { sizes: [20, 40, 12], first: 0, best: 66, worst: 23 },
  { sizes: [30, 12, 40], first: 0, best: 33, worst: 48 },
  { sizes: [12, 20, 40], first: 0, best: 0, worst: 38 },
  { sizes: [40, 20, 12], first: 0, best: 66, worst: 0 },
];

function* ofChoosing(): Generator<Probe> {
  const script = (fit: Fit, [a = 0, c = 0, end = 0]: number[], frees = 'free a; free c') =>
    `init size=${a + c + end + 6} fit=${fit}; alloc a ${a}; alloc b 3; alloc c ${c}; alloc d 3; ${frees}; alloc x 10`;
  const takes = (fit: Fit, hole: Fit) =>
    LAYOUTS.filter((layout) => layout[hole] !== layout[fit]).map(
      (layout) => [script(fit, layout.sizes), gives(layout[hole])] as const,
    );
  // Each hole is found when it is the only one, and they are not merged.
  const sound = (fit: Fit, sizes = [20, 40, 12]) => [
    ...[...'ace'].map((only) => `${holes(fit, sizes, only)}; alloc x 10`),
    `${holes(fit, sizes)}; alloc x 41`,
    script(fit, sizes).replace(/10$/, '41'),
  ];
  yield probe(
    'best-and-worst-swapped',
    [...takes('best', 'worst'), ...takes('worst', 'best')],
    ...sound('best'),
  );
  yield probe('best-fit-is-worst-fit', takes('best', 'worst'), ...sound('best'));
  yield probe('worst-fit-is-best-fit', takes('worst', 'best'), ...sound('worst'));
  yield probe('best-fit-is-first-fit', takes('best', 'first'), ...sound('best'));
  yield probe('worst-fit-is-first-fit', takes('worst', 'first'), ...sound('worst'));
  yield probe(
    'newest-hole-first',
    LAYOUTS.map(({ sizes, sizes: [a = 0] }) => [script('first', sizes), gives(a + 3)]),
    script('first', [20, 40, 12], 'free c; free a'),
    ...sound('first'),
  );
  for (const fit of FITS) {
    for (const { sizes } of LAYOUTS) {
      const [a = 0, b = 0] = sizes;
      yield probe(
        `${fit}-fit-wrong-hole`,
        [[script(fit, sizes), gives(`0|${a + 3}|${a + b + 6}`)]],
        ...sound(fit),
        ...sound(fit, sizes),
      );
    }
  }
}

function* ofFitting(fit: Fit): Generator<Probe> {
  const into = (sizes: number[], size: number, freed?: string) =>
    `${holes(fit, sizes, freed)}; alloc x ${size}`;
  yield probe(
    'exact-fit-refused',
    [
      [into([20], 20), gives('NULL')],
      [into([7], 7), gives('NULL')],
    ],
    into([20], 19),
    into([7], 6),
  );
  yield probe(
    'later-hole-missed',
    [[into([5, 30], 10), gives('NULL')]],
    into([5, 30], 10, 'c'),
    into([30, 5], 10),
  );
  yield probe(
    'small-hole-taken',
    [
      [into([5], 10), gives(0)],
      [`init size=5 fit=${fit}; alloc x 10`, gives('0|outside the region')],
    ],
    into([5], 4),
  );
  yield probe('crash-when-nothing-fits', [[into([5], 10), /^alloc x.*\[crash\]$/]], into([5], 4));
}

function* ofMerging(): Generator<Probe> {
  for (const fit of ['first', 'best']) {
    const freeing = (names: string, then: string) =>
      [
        `init size=35 fit=${fit}; alloc a 10; alloc b 10; alloc c 10; alloc d 3`,
        ...[...names].map((name) => `free ${name}`),
        then,
      ].join('; ');
    const refuses = (names: string) =>
      [freeing(names, `alloc x ${names.length * 10 - 5}`), gives('NULL')] as const;
    const merges = (names: string) => refuses(names)[0];
    const alone = freeing('b', 'alloc x 8');
    yield probe(
      'merges-across-block',
      [[freeing('ac', 'alloc x 15'), gives('\\d+')]],
      freeing('a', 'alloc x 15'),
    );
    // The freed bytes are all still there, by either of two ways to see that.
    for (const isKept of [
      (names: string) => freeing(names, 'available'),
      (names: string) => freeing(names, 'alloc y 10; alloc x 10'),
    ]) {
      yield probe('no-merge', [refuses('ab'), refuses('ba')], alone, isKept('ab'));
      yield probe('no-merge-left', [refuses('ab'), refuses('bc')], alone, isKept('ab'), merges('ba'));
      yield probe('no-merge-right', [refuses('ba'), refuses('cb')], alone, isKept('ba'), merges('ab'));
      yield probe('no-three-way-merge', [refuses('acb')], merges('ab'), merges('ba'), isKept('acb'));
      yield probe('no-three-way-merge', [refuses('cab')], merges('ab'), merges('ba'), isKept('cab'));
    }
  }
}

function* ofCompaction(): Generator<Probe> {
  const slide = (hole: number, size: number) =>
    `init size=100; alloc a ${hole}; alloc x ${size}; free a; compact`;
  const two = 'init size=100; alloc a 30; alloc b 10; alloc x 20; free a; compact';
  const DAMAGED = /^the data of \w+ is damaged$/;
  yield probe(
    'compaction-reports-nothing',
    [
      [slide(30, 20), /^compact -> 0$/],
      [two, /^compact -> 0$/],
    ],
    'init size=100; alloc a 30; alloc x 20; free a; stats totals',
  );
  for (const script of [slide(30, 20), two]) {
    // A kalloc or a kfree that loses track of a block would look the same.
    for (const count of ['available', 'stats totals'])
      yield probe(
        'compaction-wrong-pairs',
        [[script, /^compact -> (_|the count|\d+$)/]],
        script.replace('compact', count),
      );
    yield probe('compaction-wrong-place', [[script, /^moved [bx] from [34]0 to /]]);
  }
  yield probe('compaction-never-copies', [[slide(30, 20), DAMAGED, /^compaction changed no byte$/m]]);
  yield probe('compaction-loses-data', [
    [slide(30, 1), DAMAGED],
    [slide(30, 20), DAMAGED],
  ]);
  yield probe('compaction-copies-part', [[slide(50, 40), DAMAGED]], slide(30, 1));
  yield probe('compaction-overlap-damaged', [[slide(3, 40), DAMAGED]], slide(50, 40), slide(30, 1));
  yield probe(
    'compaction-wrong-order',
    [
      [
        'init size=100; alloc a 30; alloc b 10; alloc c 20; free b; alloc x 8; free a; compact',
        /^(moved|the data)/,
      ],
    ],
    'init size=100; alloc a 30; alloc x 8; alloc b 2; alloc c 20; free b; free a; compact',
  );
  yield probe(
    'compaction-wrong-hole',
    [[`${slide(30, 20)}; alloc y 70`, /^alloc y 70 -> (\d+|NULL)$/]],
    'init size=100; alloc x 20; alloc y 70',
  );
}

function* ofEmptyLists(): Generator<Probe> {
  const calls = ['alloc x 1', 'free b', 'stats totals', 'available', 'compact'];
  for (const fit of FITS) {
    for (const call of fit === 'first' ? calls : calls.slice(0, 1)) {
      const filled = (size: number) => `init size=${size} fit=${fit}; alloc a 10; alloc b 10`;
      // An exact fit alone, which leaves another hole, does no harm.
      const controls = [`${filled(22)}; ${call}`, `${filled(22)}; free a; alloc c 10; ${call}`];
      const there = new RegExp(`^(${call.split(' ')[0]}.*)?\\[crash\\]$`);
      yield probe('crash-when-full', [[`${filled(20)}; ${call}`, there]], ...controls);
    }
  }
  const last = (size: number) => `init size=${size}; alloc a 10; alloc b 10; alloc x 10; free a; free x`;
  yield probe('crash-at-last-block', [[last(30), /^free x.*\[crash\]$/]], last(32));
  for (const call of ['stats', 'compact'])
    yield probe(
      'crash-without-blocks',
      [[`init size=100; ${call}`, CRASH]],
      `init size=100; alloc a 10; ${call}`,
    );
}
