import { expect, test } from 'vitest';
import { probesFor } from './checked-malloc/probes.ts';
import { DEFAULTS } from './checked-malloc/settings.ts';
import { checkedMallocReference, kallocatorReference } from './index.ts';
import { probes } from './kallocator/probes.ts';

/** The names that the probes give to the reference with these mistakes. */
function namesGiven(reference, mistakes) {
  const wrongLine = (script) => {
    const right = reference.run(script).split('\n');
    return reference
      .run(script, mistakes)
      .split('\n')
      .find((line, index) => line !== right[index]);
  };
  const [names, used] = [new Set(), new Set()];
  for (const { name, signs, controls } of reference.probes) {
    const shows = ({ script, prints, stderr }) =>
      !used.has(script) && prints.test(wrongLine(script) ?? '') && (stderr?.test('') ?? true);
    if (!signs.every(shows) || controls.some((script) => wrongLine(script) !== undefined)) continue;
    names.add(name);
    for (const { script } of signs) used.add(script);
  }
  return [...names];
}

test.for([
  ['kallocator', kallocatorReference, () => probes()],
  ['checked-malloc', checkedMallocReference, () => probesFor(DEFAULTS, checkedMallocReference.mistakes)],
])('every probe of %s is fair, and gives a known mistake its own name or none', ([, reference, written]) => {
  expect(reference.probes).toHaveLength([...written()].length);
  for (const { name } of reference.mistakes) {
    const hasProbe = reference.probes.some((probe) => probe.name === name);
    expect(namesGiven(reference, [name]), name).toEqual(hasProbe ? [name] : []);
  }
});

test('four mistakes at once are all named', () => {
  const mistakes = ['best-fit-is-first-fit', 'exact-fit-refused', 'no-merge-left', 'compaction-loses-data'];
  expect(namesGiven(kallocatorReference, mistakes)).toEqual(mistakes);
});
