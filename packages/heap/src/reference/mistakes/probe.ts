import type { Mistake } from './known-mistakes.ts';

/** One way to tell a mistake, from a few tiny fair scripts. There may be several for one name. */
export interface Probe extends Mistake {
  /** A program with the mistake goes wrong on every one of these, and in this way. */
  readonly signs: readonly {
    readonly script: string;
    /** Matches the first wrong line that the program prints. If it crashes there, that line ends in `[crash]`. */
    readonly prints: RegExp;
    readonly stderr?: RegExp;
  }[];
  /** Scripts much like those, which it must pass. They rule out the other bugs that would look the same. */
  readonly controls: readonly string[];
  readonly isMissingFeature?: boolean;
  /** A script like this one on which the mistake cannot show. A failure that goes away on it is put down to the mistake. */
  avoid?(script: string): string;
}

type Sign = readonly [script: string, prints: RegExp, stderr?: RegExp];

/**
 * Gives a function that makes probes, from scripts with `; ` between their lines. `further` are the mistakes that only
 * probes can tell, by the handout's heading and then by name. A summary must be true of any program that fits a probe.
 */
export function probeMaker(
  known: readonly Mistake[],
  further: Record<string, Record<string, string>>,
  missingFeatures: readonly string[] = [],
) {
  const mistakes = [
    ...known,
    ...Object.entries(further).flatMap(([rule, named]) =>
      Object.entries(named).map(([name, summary]) => ({ name, summary, rule })),
    ),
  ];
  const text = (script: string) => `${script.replaceAll('; ', '\n')}\n`;
  return (name: string, signs: readonly Sign[], ...controls: string[]): Probe => {
    const mistake = mistakes.find((each) => each.name === name);
    if (!mistake) throw new RangeError(`no mistake is named "${name}"`);
    return {
      ...mistake,
      signs: signs.map(([script, prints, stderr]) => ({ script: text(script), prints, stderr })),
      controls: controls.map(text),
      isMissingFeature: missingFeatures.includes(name) || undefined,
    };
  };
}
