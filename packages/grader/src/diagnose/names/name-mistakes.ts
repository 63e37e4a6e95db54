import type { Test } from '../../assignment/assignment.ts';
import { memoize } from '../../model/memoize.ts';
import type { Mistake, Probe, Reference } from '../../model/reference.ts';
import { beforeCleanUp, type Observation, wrongLineOf } from '../observe/observation.ts';
import type { Observer } from '../observe/observer.ts';
import { bytesOf, withScript } from '../observe/text.ts';
import { COUNTING_STEPS } from '../trace/tracer.ts';
import { cutProbes } from './cut-probes.ts';
import { MistakenReference } from './mistaken-reference.ts';

/** A mistake that the program has, and the runs of its probes, the smallest first. */
export interface ConfirmedMistake {
  readonly mistake: Mistake & Pick<Probe, 'isMissingFeature' | 'avoid'>;
  readonly shownBy: readonly Observation[];
}

/** Names mistakes from probes. One is shared by a whole class, since it remembers what the reference prints. */
export class Namer {
  readonly mistaken: MistakenReference;

  constructor(
    readonly reference: Reference,
    /** The visible tests, the shortest first. */
    private readonly tests: readonly Test[],
  ) {
    this.mistaken = new MistakenReference(reference);
  }

  readonly #confirmed = new WeakMap<Observer, (mistake: Mistake) => Promise<Observation[] | undefined>>();

  readonly #cutProbes = memoize((mistake: Mistake) =>
    cutProbes(this.reference, this.mistaken, mistake, this.tests),
  );

  /** Tries the reference's own probes. A script that has shown one mistake is not evidence of another. */
  async fromProbes(observer: Observer, hasLeft: () => boolean): Promise<ConfirmedMistake[]> {
    const named: ConfirmedMistake[] = [];
    const run = memoize((script: string) => this.#run(observer, script));
    const used = new Set<string>();
    for (const probe of this.reference.probes ?? []) {
      if (!hasLeft()) break;
      if (probe.signs.some(({ script }) => used.has(script))) continue;
      const shows = async ({ script, prints, stderr }: Probe['signs'][number]) => {
        const found = await run(script);
        return (
          !found.passes && prints.test(printedWrongly(found)) && (stderr?.test(String(found.stderr)) ?? true)
        );
      };
      const passes = async (script: string) => (await run(script)).passes;
      if (!(await every(probe.signs, shows)) || !(await every(probe.controls, passes))) continue;
      const shownBy = await Promise.all(probe.signs.map(({ script }) => run(script)));
      if (!(await showsAsGraded(observer, shownBy))) continue;
      for (const { script } of probe.signs) used.add(script);
      if (!named.some(({ mistake }) => mistake.name === probe.name)) named.push({ mistake: probe, shownBy });
    }
    return named;
  }

  /**
   * The one mistake without probes of its own that first goes wrong as this run did, if the program also has it on
   * probes that are cut from the tests. `others` are the runs of the tests.
   */
  async like(
    observer: Observer,
    run: Observation,
    others: readonly Observation[],
  ): Promise<ConfirmedMistake | undefined> {
    const { mistakes, probes = [] } = this.reference;
    const candidates = mistakes
      .filter(
        (mistake) =>
          !probes.some(({ name }) => name === mistake.name) && this.mistaken.accountsFor(mistake, run),
      )
      .filter((mistake) => !others.some((other) => this.mistaken.isRefutedBy(mistake, other)));
    const confirmed: (ConfirmedMistake & { support: number })[] = [];
    for (const mistake of candidates) {
      const shownBy = await this.#confirmOnce(observer, mistake);
      const support = others.filter((other) => this.mistaken.accountsFor(mistake, other)).length;
      if (shownBy) confirmed.push({ mistake, shownBy, support });
    }
    const [first, second] = confirmed.sort((a, b) => b.support - a.support);
    return first?.support === second?.support ? undefined : first;
  }

  #confirmOnce(observer: Observer, mistake: Mistake): Promise<Observation[] | undefined> {
    const confirm =
      this.#confirmed.get(observer) ?? memoize((each: Mistake) => this.#confirm(observer, each));
    this.#confirmed.set(observer, confirm);
    return confirm(mistake);
  }

  async #confirm(observer: Observer, mistake: Mistake): Promise<Observation[] | undefined> {
    const { signs, controls } = await this.#cutProbes(mistake);
    const shownBy: Observation[] = [];
    for (const script of signs) {
      const run = await this.#run(observer, script);
      if (run.stop || !this.mistaken.reproduces(mistake, run)) return undefined;
      shownBy.push(run);
    }
    const isControlled = await every(controls, async (script) => (await this.#run(observer, script)).passes);
    return isControlled && (await showsAsGraded(observer, shownBy)) ? shownBy : undefined;
  }

  async #run(observer: Observer, script: string): Promise<Observation> {
    const test = withScript({ ...(this.tests[0] as Test), explain: true }, script, {
      stdout: bytesOf(this.reference.run(script)),
    });
    return beforeCleanUp(await observer.observe(test, { tracer: await observer.tracer(COUNTING_STEPS) }));
  }
}

/** A stray read may find other bytes in the instrumented build, and so look like a mistake that is not there. */
const showsAsGraded = async (observer: Observer, [first]: readonly Observation[]) =>
  first !== undefined &&
  (first.stop?.isHang || !beforeCleanUp(await observer.observe(first.test, {})).passes);

/** What a probe's `prints` is held against. */
function printedWrongly(run: Observation): string {
  const wrong = wrongLineOf(run);
  const diedThere =
    run.stop && !run.stop.isHang && (!wrong || wrong.index === run.stdout.split('\n').length - 1);
  return `${wrong?.text ?? ''}${diedThere ? '[crash]' : ''}`;
}

async function every<T>(items: readonly T[], holds: (item: T) => Promise<boolean>): Promise<boolean> {
  for (const item of items) if (!(await holds(item))) return false;
  return true;
}
