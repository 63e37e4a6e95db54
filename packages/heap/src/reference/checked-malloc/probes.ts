import { withCommas } from '../base/words.ts';
import type { Mistake } from '../mistakes/known-mistakes.ts';
import { type Probe, probeMaker } from '../mistakes/probe.ts';
import { initLine, type Settings } from './settings.ts';

const furtherMistakes = ({ size }: Settings) => ({
  'What to hand in': {
    'nothing-granted':
      'Even the first request is refused. If the heap needs setting up, the first malloc has to do that.',
  },
  Allocating: {
    'not-from-array': 'The very first block does not lie within a global or static array.',
    'second-block-refused':
      'After one small block, a second is refused, though nearly all of the array is free.',
    'too-much-granted': `Requests are granted beyond ${withCommas(size)} bytes: the array is larger, its end is not checked, or NULL is not returned.`,
    'size-overflows': 'A huge request is granted, as if its size had overflowed a smaller or a signed type.',
    'blocks-overlap': 'A new block shares bytes with one that is still allocated.',
  },
  Clearing: { 'calloc-missing': 'The header has no calloc macro that builds.' },
  Freeing: {
    'right-free-refused':
      'A right free is refused: it is reported as a fault, and the block stays allocated.',
    'rest-of-hole-lost': 'When a hole takes a much smaller request, the rest of it cannot take another.',
    'near-fit-refused':
      'A hole refuses a request that is a little smaller than the block that was freed there.',
  },
  Merging: {
    'no-merge-between-blocks':
      'Holes are merged at an end of the array, but not between two blocks that are in use.',
  },
  Faults: {
    'refusal-not-null': 'malloc reports that it has no room, but then does not return NULL.',
    'bad-free-crashes': 'free crashes on a bad pointer, where it should report it.',
  },
});

const MISSING_FEATURES = ['calloc-missing', 'outside-not-reported', 'inside-not-reported'];

/** The driver calls free from line 27861 and malloc from 21347. A library that prints both on right calls is only debugging. */
const REPORTS_A_FREE = /^(?:(?!21347)[\s\S])*\b27861\b/;
const REPORTS_NO_FREE = /^(?![\s\S]*\b27861\b)/;
const REPORTS_ONE_MALLOC = /^(?![\s\S]*\b21347\b[\s\S]*\b21347\b)[\s\S]*\b21347\b/;
const REPORTS_NO_MALLOC = /^(?![\s\S]*\b21347\b)/;

const gives = (verdict: string) => new RegExp(`^c?alloc x \\d+ -> (${verdict})$`);
const REFUSED = gives('NULL');
const GRANTED = gives('ok|outside the array');

/** The call that decides is on the name x. Sizes are shares of the bounds, and a probe that they make unfair is dropped. */
export function* probesFor(settings: Settings, known: readonly Mistake[]): Generator<Probe> {
  const make = probeMaker(known, furtherMistakes(settings), MISSING_FEATURES);
  const start = `${initLine(settings)}; `;
  const probe: typeof make = (name, signs, ...controls) =>
    make(
      name,
      // A free that is refused would look like any mistake in reusing or merging.
      signs.map(([script, prints, stderr]) => [
        start + script,
        prints,
        stderr ?? (prints === REFUSED ? REPORTS_NO_FREE : undefined),
      ]),
      ...controls.map((script) => start + script),
    );
  const { size, largest, overhead, blocks, calloc, leaks } = settings;
  const share = (percent: number) => Math.floor((largest * percent) / 100);
  const [small, most] = ['alloc x 24', `alloc x ${largest}`];
  const reuse = `alloc a ${share(75)}; free a; alloc x ${share(70)}`;

  // It comes first, since a library that hangs may use up the runs.
  if (calloc) yield probe('calloc-missing', [['calloc x 24', gives('no calloc macro that builds')]]);
  yield probe('not-from-array', [[small, gives('outside the array')]]);
  const first = [small, 'alloc x 1', `alloc x ${share(50)}`];
  // Where calloc is refused too, that belongs to the same cause.
  for (const scripts of [[...first, 'calloc x 24'], first])
    yield probe(
      'nothing-granted',
      scripts.map((script) => [script, REFUSED]),
    );
  yield probe('heap-too-small', [[most, REFUSED]], small);
  yield probe('second-block-refused', [[`alloc a 24; ${small}`, REFUSED]], small, most);
  const many = Array.from({ length: blocks }, (_, index) => `alloc n${index + 1} 1`).join('; ');
  yield probe('too-few-blocks', [[many, /^alloc n\d+ 1 -> NULL$/]], 'alloc a 1; alloc b 1; alloc x 1', most);
  const beyond = [`alloc x ${size + 1}`, `alloc a ${share(75)}; alloc x ${size + 1 - share(75)}`];
  // A debug print would name the right call before it too.
  yield probe(
    'refusal-not-null',
    beyond.map((script) => [script, gives('ok|outside the array|overlaps .*'), REPORTS_ONE_MALLOC]),
    small,
  );
  for (const script of beyond) yield probe('too-much-granted', [[script, GRANTED]], small);
  for (const huge of [2 ** 15 + 24, 2 ** 16 + 24, 2 ** 31 - 1])
    yield probe(
      'size-overflows',
      [[`alloc x ${huge}`, GRANTED]],
      small,
      `alloc x ${size + 1}`,
      `alloc x ${2 * size}`,
    );

  yield probe('right-free-refused', [[reuse, /^free a -> exited$/]]);
  yield probe('right-free-refused', [[reuse, REFUSED, REPORTS_A_FREE]], `alloc x ${share(75)}`);

  // The end of the array is too small for what the hole must take.
  const hole = share(48);
  const intoHole = (bytes: number) => `alloc a ${hole}; alloc b ${share(44)}; free a; alloc x ${bytes}`;
  const intoMiddle = (bytes: number) => `alloc c 24; ${intoHole(bytes)}`;
  const roomy = hole - 2 * overhead - 8;
  const again = `alloc a ${share(75)}; free a; alloc x ${share(60)}`;
  yield probe(
    'free-does-nothing',
    [reuse, again, intoHole(roomy)].map((script) => [script, REFUSED]),
    `alloc x ${share(75)}`,
  );
  yield probe(
    'holes-never-reused',
    [
      [intoHole(roomy), REFUSED],
      [intoMiddle(roomy), REFUSED],
    ],
    reuse,
  );
  yield probe(
    'exact-fit-refused',
    [
      [intoHole(hole), REFUSED],
      [intoMiddle(hole), REFUSED],
    ],
    intoHole(roomy),
  );
  const intoLarge = (requests: string) => `alloc a ${share(90)}; alloc b 8; free a; ${requests}`;
  yield probe(
    'rest-of-hole-lost',
    [38, 42].map((percent) => [intoLarge(`alloc c ${share(percent)}; alloc x ${share(38)}`), REFUSED]),
    intoLarge(`alloc x ${share(38)}`),
    intoLarge(`alloc x ${share(85)}`),
    `alloc c ${share(42)}; alloc x ${share(38)}`,
  );
  yield probe('blocks-overlap', [[`alloc a 24; ${small}`, /^alloc x 24 -> overlaps/]], small);
  for (const spare of [0, 1, 8, 16, 24, 32, 48]) {
    yield probe('near-fit-refused', [[intoHole(hole - spare), REFUSED]], intoHole(hole), intoHole(roomy));
    yield probe('blocks-overlap', [[intoHole(hole - spare), /^alloc x \d+ -> overlaps/]], small);
  }

  // Only a and b together make 90%. The small c keeps them from the end of the array until both are freed.
  const freeing = (names: string, request: number) =>
    `alloc a ${share(60)}; alloc b ${share(32)}; alloc c 8; free ${[...names].join('; free ')}; alloc x ${request}`;
  const [left, right] = [freeing('abc', share(90)), freeing('cba', share(90))];
  const sound = [most, freeing('abc', share(55)), freeing('cba', share(55)), intoMiddle(roomy)];
  yield probe(
    'no-merge',
    [
      [left, REFUSED],
      [right, REFUSED],
    ],
    ...sound,
  );
  yield probe('no-merge-left', [[left, REFUSED]], right, ...sound);
  yield probe('no-merge-right', [[right, REFUSED]], left, ...sound);
  const between = `alloc a ${share(40)}; alloc b ${share(40)}; free a; free b; ${most}`;
  yield probe('no-three-way-merge', [[between, REFUSED]], left, freeing('cba', largest), ...sound);
  const inMiddle = (names: string, request: number) =>
    `alloc d 8; alloc a ${share(30)}; alloc b ${share(30)}; alloc c ${share(30)}; alloc e 8; free ${[...names].join('; free ')}; alloc x ${request}`;
  yield probe(
    'no-merge-between-blocks',
    ['abc', 'cba'].map((order) => [inMiddle(order, share(45)), REFUSED]),
    inMiddle('abc', share(25)),
    left,
    right,
    ...sound,
  );

  if (calloc) {
    for (const bytes of [1, 24, share(50)])
      yield probe('calloc-not-cleared', [
        [`alloc a ${share(75)}; free a; calloc x ${bytes}`, gives('not cleared')],
      ]);
  }

  const tooMuch = `alloc x ${2 * size}; where`;
  // Many libraries refuse a request larger than the array in one place, and one larger than what is left in another.
  for (const script of [tooMuch, `alloc a ${share(75)}; alloc x ${share(75)}; where`])
    yield probe(
      'no-room-not-reported',
      [[script, /^where -> no report$/, REPORTS_NO_MALLOC]],
      reuse,
      `alloc a 24; ${small}`,
    );
  const faults = {
    null: 'alloc a 24; free-null',
    'double-free': 'alloc a 24; alloc b 24; free a; free a',
    outside: 'alloc a 24; free-outside',
    inside: 'alloc a 240; free-inside a 120',
  };
  for (const [fault, script] of Object.entries(faults)) {
    // A library that also complains of right frees has reports that do not count.
    yield probe(`${fault}-not-reported`, [[script, /^free.* -> not reported$/, REPORTS_NO_FREE]], reuse);
    yield probe(
      'bad-free-crashes',
      [[script, /^free.* -> crashed$/]],
      'alloc a 24; alloc b 24; free a; free b',
    );
  }
  if (calloc) yield probe('calloc-loses-caller', [[`c${tooMuch}`, /^where -> wrong/]], tooMuch);
  const verdicts = { 'wrong-line': 'line', 'wrong-file': 'file', 'caller-not-named': 'file and line' };
  for (const [name, wrong] of Object.entries(verdicts)) {
    for (const script of [tooMuch, ...Object.values(faults).map((fault) => `${fault}; where`)])
      yield probe(name, [[script, new RegExp(`^where -> wrong ${wrong}$`)]], reuse);
  }
  yield probe('caller-not-named', [[tooMuch, /^where -> wrong file and line$/, REPORTS_NO_MALLOC]], small);
  if (leaks) yield probe('leaks-not-reported', [['alloc a 24; leaks', /^leaks -> not reported$/]], reuse);
}
