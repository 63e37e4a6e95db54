import type { Test } from '../../assignment/assignment.ts';
import type { Mistake, Reference } from '../../model/reference.ts';
import { linesOf, textOf } from '../observe/text.ts';
import { shrink } from '../shrink/shrink.ts';
import type { MistakenReference } from './mistaken-reference.ts';

const MAX_SIGNS = 3;
const MAX_CONTROLS = 16;
const MAX_BYTES = 5000;

/**
 * Probes for a mistake that has none of its own. A sign is a test, shrunk for as long as the mistake shows in the
 * reference. A control is a near neighbour of one, in which it does not.
 */
export async function cutProbes(
  reference: Reference,
  mistaken: MistakenReference,
  mistake: Mistake,
  tests: readonly Test[],
): Promise<{ signs: string[]; controls: string[] }> {
  const shows = (script: string) => reference.run(script, mistake.name) !== reference.run(script);
  const isSign = async (script: string) => reference.isFair(script) && shows(script);
  const signs: string[] = [];
  const usable = tests.filter(({ explain, script }) => explain && script.length <= MAX_BYTES);
  for (const test of usable) {
    if (signs.length < MAX_SIGNS && mistaken.wrongLineWith(mistake, test))
      signs.push(await shrink(textOf(test.script), isSign, reference));
  }
  const [smallest = ''] = signs.sort((a, b) => linesOf(a).length - linesOf(b).length);
  // Two mistakes may agree on their first wrong line, and differ in what follows from it.
  const showsTwice = (script: string) => {
    const [right = [], wrong = []] = [undefined, mistake.name].map((name) =>
      reference.run(script, name).split('\n'),
    );
    return (
      new Set(wrong.filter((line, at) => line !== right[at]).map((line) => /^\D*?(?= |$)/.exec(line)?.[0]))
        .size > 1
    );
  };
  const longer = usable.map(({ script }) => textOf(script)).find(showsTwice);
  if (longer)
    signs.push(
      await shrink(longer, async (script) => reference.isFair(script) && showsTwice(script), reference),
    );
  const lines = linesOf(smallest);
  const shorter = lines.map(
    (_, index) => reference.without?.(smallest, new Set([index])) ?? lines.toSpliced(index, 1).join(''),
  );
  const resized = (script: string, step: number) =>
    [...script.matchAll(/\d+/g)].map(
      ({ 0: digits, index }) =>
        script.slice(0, index) + (Number(digits) + step) + script.slice(index + digits.length),
    );
  // A sign leaves no room to spare, so a larger request in it is refused by a program that refuses everything, too.
  const roomy = smallest.replace(/^.*/, (first) =>
    first.replace(/\d+/g, (digits) => `${Number(digits) + 16}`),
  );
  // A line that a mistake leaves out is also left out by a program that never prints it.
  const printed = (script: string) => linesOf(reference.run(script)).length;
  const asMany = printed(smallest);
  const reworded = [...smallest.matchAll(/[A-Z]/g)]
    .flatMap(({ 0: capital, index }) =>
      [capital.toLowerCase(), ''].map((put) => smallest.slice(0, index) + put + smallest.slice(index + 1)),
    )
    .filter((script) => reference.isFair(script) && printed(script) === asMany);
  const neighbours = [
    ...shorter,
    ...resized(roomy, 1).slice(-2),
    ...[16, 1, -1].flatMap((step) => resized(smallest, step)),
    ...reworded,
  ];
  const controls = [...new Set(neighbours)].filter((script) => reference.isFair(script) && !shows(script));
  return {
    signs: [...new Set(signs)].filter((script) => reference.isFair(script)),
    controls: controls.slice(0, MAX_CONTROLS),
  };
}
