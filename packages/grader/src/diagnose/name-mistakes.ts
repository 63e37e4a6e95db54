import { restsOnScript, type Test } from '../assignment/assignment.ts';
import { memoize } from '../model/memoize.ts';
import type { Mistake, Probe, Reference } from '../model/reference.ts';
import { bytesOf } from './runs/oracle.ts';
import { BUDGET, type Run, type Runs, withScript } from './runs/runs.ts';
import { linesOf, shrink } from './runs/shrink.ts';
import { firstWrongLine, type WrongLine } from './runs/symptoms.ts';

/** How many probes are cut from the tests for a mistake that has none of its own. */
const CUT_PROBES = 3;
const MAX_CUT_BYTES = 5000;
const MAX_CONTROLS = 16;

/** A mistake that the program has, and the runs of its probes, the smallest first. */
export interface Named {
  readonly mistake: Mistake & Pick<Probe, 'isMissingFeature'>;
  readonly shownBy: readonly Run[];
}

const textOf = (bytes?: Buffer) => bytes?.toString('latin1') ?? '';
const isSame = (a?: WrongLine, b?: WrongLine) => a !== undefined && a.index === b?.index && a.text === b.text;
const wrongLineOf = ({ test, stdout }: Run) => firstWrongLine(textOf(test.expected.stdout), stdout);

/** Names mistakes from probes. One is shared by a whole class, since it remembers what the reference prints. */
export class Namer {
  constructor(
    private readonly reference: Reference,
    /** The visible tests, the shortest first. */
    private readonly tests: readonly Test[],
  ) {}

  readonly #printed = memoize((name: string) => {
    const printed = new WeakMap<Test, string>();
    return (test: Test) => {
      if (!printed.has(test)) printed.set(test, this.reference.run(textOf(test.script), name));
      return printed.get(test) as string;
    };
  });

  /** Whether the reference with this mistake first goes wrong just as the run did. */
  accountsFor({ name }: Mistake, run: Run): boolean {
    return this.#canRun(name, run) && isSame(wrongLineOf(run), this.#wrongLineWith(name, run.test));
  }

  /** Whether that reference is right on the line where the run first goes wrong, and on all before it. */
  isRightLonger({ name }: Mistake, run: Run): boolean {
    const own = this.#canRun(name, run) ? wrongLineOf(run) : undefined;
    return (
      own !== undefined &&
      own.index < (this.#wrongLineWith(name, run.test)?.index ?? Number.POSITIVE_INFINITY)
    );
  }

  /** Whether it prints all that the run did. */
  reproduces({ name }: Mistake, run: Run): boolean {
    return this.#canRun(name, run) && this.#printed(name)(run.test) === run.stdout;
  }

  /** Tries the reference's own probes. A script that has shown one mistake is not evidence of another. */
  async fromProbes(runs: Runs): Promise<Named[]> {
    const [named, end]: [Named[], number] = [[], runs.spent + BUDGET / 4];
    const run = memoize((script: string) => this.#run(runs, script));
    const used = new Set<string>();
    for (const probe of this.reference.probes ?? []) {
      if (runs.spent > end) break;
      if (probe.signs.some(({ script }) => used.has(script))) continue;
      const shows = async ({ script, prints, stderr }: Probe['signs'][number]) => {
        const found = await run(script);
        return (
          !found.passes && prints.test(printedWrongly(found)) && (stderr?.test(String(found.stderr)) ?? true)
        );
      };
      const passes = async (script: string) => (await run(script)).passes;
      if (!(await every(probe.signs, shows)) || !(await every(probe.controls, passes))) continue;
      for (const { script } of probe.signs) used.add(script);
      if (named.some(({ mistake }) => mistake.name === probe.name)) continue;
      named.push({
        mistake: probe,
        shownBy: await Promise.all(probe.signs.map(({ script }) => run(script))),
      });
    }
    return named;
  }

  /**
   * The one mistake without probes of its own that first goes wrong as this run did, if the program also has it on
   * probes that are cut from the tests. `others` are the runs of the tests.
   */
  async like(runs: Runs, run: Run, others: readonly Run[]): Promise<Named | undefined> {
    const { mistakes, probes = [] } = this.reference;
    const candidates = mistakes
      .filter(
        (mistake) => !probes.some(({ name }) => name === mistake.name) && this.accountsFor(mistake, run),
      )
      .filter((mistake) => !others.some((other) => this.#refutes(mistake, other)));
    const confirmed: (Named & { support: number })[] = [];
    for (const mistake of candidates) {
      const shownBy = await this.#confirm(runs, mistake);
      const support = others.filter((other) => this.accountsFor(mistake, other)).length;
      if (shownBy) confirmed.push({ mistake, shownBy, support });
    }
    const [first, second] = confirmed.sort((a, b) => b.support - a.support);
    return first?.support === second?.support ? undefined : first;
  }

  /** A test that is not to be explained may be huge, and the reference knows nothing of a test's own command. */
  #canRun(name: string, { test }: Run): boolean {
    return (
      test.explain && restsOnScript(test) && this.reference.mistakes.some((known) => known.name === name)
    );
  }

  /** A program cannot have a mistake, and be right up to and on the line where it shows. */
  #refutes({ name }: Mistake, run: Run): boolean {
    if (!this.#canRun(name, run)) return false;
    const [shows, own] = [this.#wrongLineWith(name, run.test), wrongLineOf(run)];
    return shows !== undefined && (own === undefined || own.index > shows.index);
  }

  #wrongLineWith(name: string, test: Test): WrongLine | undefined {
    return firstWrongLine(textOf(test.expected.stdout), this.#printed(name)(test));
  }

  async #confirm(runs: Runs, mistake: Mistake): Promise<Run[] | undefined> {
    const { signs, controls } = await this.#cutProbes(mistake);
    const shownBy: Run[] = [];
    for (const script of signs) {
      const run = await this.#run(runs, script);
      if (run.stop || !this.reproduces(mistake, run)) return undefined;
      shownBy.push(run);
    }
    const isControlled = await every(controls, async (script) => (await this.#run(runs, script)).passes);
    return isControlled && shownBy.length > 0 ? shownBy : undefined;
  }

  /** The mistaken reference stands in for the program while shrinking. A control is a near neighbour on which it is right. */
  readonly #cutProbes = memoize(async ({ name }: Mistake) => {
    const { reference } = this;
    const shows = (script: string) => reference.run(script, name) !== reference.run(script);
    const signs: string[] = [];
    for (const test of this.tests.filter(
      ({ explain, script }) => explain && script.length <= MAX_CUT_BYTES,
    )) {
      if (signs.length < CUT_PROBES && this.#wrongLineWith(name, test))
        signs.push(
          await shrink(
            textOf(test.script),
            async (script) => reference.isFair(script) && shows(script),
            reference,
          ),
        );
    }
    const [smallest = ''] = signs.sort((a, b) => linesOf(a).length - linesOf(b).length);
    const lines = linesOf(smallest);
    const shorter = lines.map(
      (_, index) => reference.without?.(smallest, new Set([index])) ?? lines.toSpliced(index, 1).join(''),
    );
    const resized = [16, 1, -1].flatMap((step) =>
      [...smallest.matchAll(/\d+/g)].map(
        ({ 0: digits, index }) =>
          smallest.slice(0, index) + (Number(digits) + step) + smallest.slice(index + digits.length),
      ),
    );
    const controls = [...new Set([...shorter, ...resized])].filter(
      (script) => reference.isFair(script) && !shows(script),
    );
    return {
      signs: [...new Set(signs)].filter((script) => reference.isFair(script)),
      controls: controls.slice(0, MAX_CONTROLS),
    };
  });

  async #run(runs: Runs, script: string): Promise<Run> {
    const test = withScript({ ...(this.tests[0] as Test), explain: true }, script, {
      stdout: bytesOf(this.reference.run(script)),
    });
    return runs.run(test, await runs.usualWay());
  }
}

/** What a probe's `prints` is held against. */
function printedWrongly(run: Run): string {
  const wrong = wrongLineOf(run);
  const diedThere =
    run.stop && !run.stop.isHang && (!wrong || wrong.index === run.stdout.split('\n').length - 1);
  return `${wrong?.text ?? ''}${diedThere ? '[crash]' : ''}`;
}

async function every<T>(items: readonly T[], holds: (item: T) => Promise<boolean>): Promise<boolean> {
  for (const item of items) if (!(await holds(item))) return false;
  return true;
}
