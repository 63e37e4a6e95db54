import type { Model } from '../../script/machine/model.ts';
import { checkedMalloc } from '../../script/models/checked-malloc.ts';
import { callOf, scriptCalls } from '../base/calls.ts';
import { defineReference, type Reference } from '../base/define-reference.ts';
import { isDetermined } from './fairness.ts';
import { mistakenLibrary, RULES, type Rules } from './mistaken-library.ts';
import { mistakesFor } from './mistakes.ts';
import { probesFor } from './probes.ts';
import { propose } from './propose.ts';
import { proposeEdges } from './propose-edges.ts';
import { readSettings } from './settings.ts';

/** The layout is the student's own, so no query can show the state. */
const CALLS = scriptCalls([], ([operation = '']) =>
  operation.startsWith('free')
    ? callOf('free', false)
    : callOf({ alloc: 'malloc', calloc: 'calloc' }[operation], true),
);

export const mistaken = (change: Partial<Rules>): Model =>
  checkedMalloc(({ size, slots }) => mistakenLibrary(size, slots, { ...RULES, ...change }));

/** Before a faulty call the driver tries malloc(1) and its free, and a library may hang in those. */
function spellOut(script: string, transcript: string): string | undefined {
  const endsInFault = /-> (reported|NULL)\n$/.test(transcript);
  return endsInFault ? script.replace(/.*\n?$/, 'alloc tiny 1\nfree tiny\n') : undefined;
}

/** For a handout with other bounds or parts. A bad setting throws a RangeError whose `setting` is its key. */
export function checkedMallocReferenceWith(given: Readonly<Record<string, unknown>>): Reference {
  const settings = readSettings(given);
  const mistakes = mistakesFor(settings);
  return defineReference({
    model: checkedMalloc(),
    mistaken,
    mistakes,
    calls: CALLS,
    probes: () => probesFor(settings, mistakes.list),
    spellOut,
    isDetermined: (script) => isDetermined(script, settings),
    propose: (random) => propose(random, settings),
    proposeEdges: (random) => proposeEdges(random, settings),
  });
}

export const checkedMallocReference: Reference = checkedMallocReferenceWith({});
