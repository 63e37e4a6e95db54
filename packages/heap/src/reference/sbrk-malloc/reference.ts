import { FITS } from '../../core/policy.ts';
import { sbrkMalloc } from '../../script/models/sbrk-malloc.ts';
import { callOf, scriptCalls } from '../base/calls.ts';
import { defineReference, type Reference } from '../base/define-reference.ts';
import type { Random } from '../base/random.ts';
import { shortName } from '../base/words.ts';
import { proposeEdges } from './edges.ts';
import { isDetermined } from './fairness.ts';
import { mistakenSbrkHeap, RULES } from './mistaken-sbrk-heap.ts';
import { MISTAKES } from './mistakes.ts';

/** The driver itself answers the queries, from `base` and the break. */
const CALLS = scriptCalls(['dump', 'holes', 'break'], ([operation = '', ...rest], settings) => {
  if (/^(alloc|try)/.test(operation)) {
    const fit = rest.slice(1).find((word) => MALLOCS.includes(word)) ?? settings.fit ?? 'first';
    return callOf(fit === 'simple' ? 'malloc_simple' : `malloc_${fit}_fit`, true);
  }
  const free = rest.slice(1).find((word) => FREES.includes(word)) ?? settings.free ?? 'simple';
  return operation.startsWith('free') ? callOf(`free_${free.replace('-', '_')}`, false) : undefined;
});

export const sbrkMallocReference: Reference = defineReference({
  model: sbrkMalloc(),
  mistaken: (change) => sbrkMalloc(({ limit }) => mistakenSbrkHeap(limit, { ...RULES, ...change })),
  mistakes: MISTAKES,
  calls: CALLS,
  isDetermined,
  propose,
  proposeEdges,
});

const MALLOCS = [...FITS, 'simple'];
const FREES = ['simple', 'no-tail'];

function* propose(random: Random): Generator<string> {
  const limit = random.chance(25) ? ` limit=${random.between(400, 900)}` : '';
  yield `init fit=${random.pick(MALLOCS)} free=${random.pick(FREES)}${limit}`;
  const mixing = random.pick([0, 40]);
  const perhaps = (words: readonly string[]) => (random.chance(mixing) ? ` ${random.pick(words)}` : '');
  const held: string[] = [];
  for (let turn = 0; turn < 60; turn++) {
    if (random.chance(held.length < 7 ? 85 : 40) || held.length === 0) {
      held.push(shortName(turn));
      yield `alloc ${held.at(-1)} ${random.between(1, 90)}${perhaps(MALLOCS)}`;
    } else {
      const free = `free ${held.splice(random.between(0, held.length - 1), 1)}${perhaps(FREES)}`;
      // The look at the break gets an open free dropped now. Otherwise every later alloc would be.
      yield mixing > 0 ? `${free}\nbreak` : free;
    }
    if (random.chance(15)) yield random.pick(['dump', 'break']);
  }
  yield* ['dump', 'break'];
}
