import { FITS } from '../../core/policy.ts';
import { kallocator } from '../../script/models/kallocator.ts';
import { runScript } from '../../script/run.ts';
import { callOf, scriptCalls } from '../base/calls.ts';
import { defineReference, type Reference } from '../base/define-reference.ts';
import type { Random } from '../base/random.ts';
import { shortName } from '../base/words.ts';
import { mistakenKallocator, RULES } from './mistaken-kallocator.ts';
import { MISTAKES } from './mistakes.ts';
import { probes } from './probes.ts';
import { proposeEdges } from './propose-edges.ts';

const FUNCTIONS: Record<string, string> = {
  init: 'initialize_allocator',
  alloc: 'kalloc',
  probe: 'kalloc',
  free: 'kfree',
  compact: 'compact_allocation',
  available: 'available_memory',
  stats: 'print_statistics',
};

/** `stats` is not fair when nothing is free, where `stats totals` still is. */
const CALLS = scriptCalls(['stats', 'stats totals', 'available'], ([operation = '']) =>
  callOf(FUNCTIONS[operation], operation !== 'free' && operation !== 'init'),
);

export const kallocatorReference: Reference = defineReference({
  model: kallocator(),
  mistaken: (change) => kallocator((options) => mistakenKallocator(options, { ...RULES, ...change })),
  mistakes: MISTAKES,
  calls: CALLS,
  isDetermined,
  propose,
  proposeEdges,
  probes,
});

/** A script cannot reach the other open points: it has no size below 1, and never frees NULL. */
function isDetermined(script: string): boolean {
  const transcript = runScript('kallocator', script);
  if (transcript.includes('\nFree chunks = 0\nLargest')) return false;
  return runScript('kallocator', script, { tie: 'last' }) === transcript;
}

function* propose(random: Random): Generator<string> {
  // Few sizes, all multiples of one unit, make exact fits common.
  const unit = random.pick([1, 3, 7, 10]);
  yield `init size=${unit * random.between(40, 90)} fit=${random.pick(FITS)}`;
  const held: string[] = [];
  for (let turn = 0; turn < 60; turn++) {
    if (random.chance(held.length < 7 ? 85 : 45) || held.length === 0) {
      held.push(shortName(turn));
      yield `alloc ${held.at(-1)} ${unit * random.between(1, 12)}`;
    } else yield `free ${held.splice(random.between(0, held.length - 1), 1)}`;
    if (random.chance(20)) yield random.pick(['stats', 'stats', 'available', 'compact']);
  }
  yield 'stats';
}
