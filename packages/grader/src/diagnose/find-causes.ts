import { restsOnScript } from '../assignment/assignment.ts';
import type { Reference } from '../model/reference.ts';
import type { Named, Namer } from './name-mistakes.ts';
import type { Oracle } from './runs/oracle.ts';
import { BUDGET, type Run, type Runs } from './runs/runs.ts';
import { linesOf } from './runs/shrink.ts';
import { cutDown, isSmall } from './runs/small-script.ts';

/** The most scripts that are cut down, for crashes and hangs, and for wrong output. */
const MAX_STOPS = 5;
const MAX_SYMPTOMS = 7;
/** One symptom may come from several bugs. It is looked into this often. */
const LOOKS_AT_A_SYMPTOM = 2;

/** One cause, while the evidence for it is gathered. */
export interface Found {
  /** The run to show. */
  readonly shown: Run;
  readonly mistake?: Named['mistake'];
  /** Runs of small scripts that fail for this cause. */
  readonly smallest: Run[];
  /** Those, and the larger ones that they were cut from. */
  readonly failing: Run[];
  readonly symptoms: Set<string>;
  /** The failed tests that it is known to show in. */
  readonly tests: Set<Run>;
}

export interface Helpers {
  readonly oracle?: Oracle;
  readonly reference?: Reference;
  readonly namer?: Namer;
}

/** Sorts one submission's failed tests by their causes. */
export class CauseFinder {
  readonly causes: Found[] = [];
  readonly #failed: readonly Run[];

  constructor(
    private readonly runs: Runs,
    /** The runs of the tests, the shortest first. */
    private readonly tests: readonly Run[],
    private readonly helpers: Helpers,
  ) {
    this.#failed = tests.filter(({ passes }) => !passes);
  }

  async find(): Promise<void> {
    for (const named of (await this.helpers.namer?.fromProbes(this.runs)) ?? []) this.#addNamed(named);
    await this.#findStops();
    await this.#findWrongOutputs();
    // Every passing run since a cause was found has made its paths look less rare.
    for (const cause of this.causes.filter(({ mistake, shown }) => !mistake && !shown.stop).reverse()) {
      const same = this.causes.find(
        (other) => other !== cause && !other.shown.stop && this.#isSame(other, cause.smallest),
      );
      if (!same) continue;
      this.causes.splice(this.causes.indexOf(cause), 1);
      absorb(same, cause);
    }
  }

  /** The causes that show in a failed test, the one that shows first at the front. */
  causesOf(test: Run): Found[] {
    const wrong = this.causes.filter(({ shown }) => !shown.stop);
    const found = [
      ...wrong.filter(({ mistake }) => mistake && this.helpers.namer?.accountsFor(mistake, test)),
      ...this.causes.filter(({ shown }) => shown.stop && shown.stop.signature === test.stop?.signature),
      ...test.symptoms.flatMap((symptom) => wrong.filter((cause) => this.#explains(cause, test, symptom))),
      ...this.causes.filter(({ tests }) => tests.has(test)),
    ];
    const byPath =
      test.features && !test.stop
        ? wrong.filter((cause) => !cause.mistake?.isMissingFeature && this.#shares(cause.smallest, [test], 1))
        : [];
    const byLook = wrong.filter(({ mistake, symptoms }) => !mistake && symptoms.has(test.symptoms[0] ?? ''));
    return [...new Set(found.length > 0 ? found : [...byLook, ...byPath].slice(0, 1))];
  }

  /** A crash or a hang is told from another by where it stops. */
  async #findStops(): Promise<void> {
    const signatureOf = ({ stop }: Run) => stop?.signature;
    for (const [test] of commonestFirst(this.#failed.filter(signatureOf), signatureOf).slice(0, MAX_STOPS)) {
      const isAlike = (run: Run) => signatureOf(run) === test.stop?.signature;
      if (!this.causes.some(({ shown }) => isAlike(shown))) this.#add(await this.#cutDown(test, isAlike));
    }
  }

  /** Each test's first symptom comes first. A later one is a cause of its own only if it can be had without the first. */
  async #findWrongOutputs(): Promise<void> {
    const { namer } = this.helpers;
    const tests = this.#failed.filter(({ test }) => test.explain && restsOnScript(test));
    const leads = (from: number, to?: number) =>
      commonestFirst(
        tests
          .filter((test) => from === 0 || isSmall(String(test.test.script)))
          .flatMap((test) => test.symptoms.slice(from, to).map((symptom) => ({ test, symptom }))),
        ({ symptom }) => symptom,
      );
    const looks = Array.from({ length: LOOKS_AT_A_SYMPTOM }, () => leads(0, 1));
    let left = MAX_SYMPTOMS;
    for (const alike of [...looks.flat(), ...(this.helpers.oracle ? leads(1) : [])]) {
      const lead = alike.find(({ test, symptom }) => !this.#isExplained(test, symptom));
      if (!lead || left-- <= 0 || this.runs.spent >= BUDGET) continue;
      const { test, symptom } = lead;
      const beyond = this.causes.filter((cause) => this.#differsFrom(cause, test, symptom));
      const hasSymptom = (run: Run) =>
        run.symptoms.includes(symptom) &&
        (!run.stop || test.stop !== undefined) &&
        beyond.every((cause) => this.#differsFrom(cause, run, symptom));
      const name = (run: Run) =>
        run.symptoms[0] === symptom ? namer?.like(this.runs, run, this.tests) : undefined;
      const atOnce = await name(test);
      const failing = atOnce ? [test] : await this.#cutDown(test, hasSymptom);
      const small = failing.at(-1) as Run;
      const named = atOnce ?? (small === test ? undefined : await name(small));
      const found = { smallest: [small], failing, symptoms: new Set([symptom]), tests: new Set([test]) };
      if (named) absorb(this.#addNamed(named), { ...found, smallest: [], failing: [] });
      else {
        const same = this.#sameAs(small, symptom);
        if (same) absorb(same, found);
        else this.#add(failing);
      }
    }
  }

  #isExplained(test: Run, symptom: string): boolean {
    const { namer } = this.helpers;
    // A driver that survives a crash prints a line about it.
    if (test.stop && symptom === test.symptoms[0] && this.#stopOf(test)?.shown.symptoms.includes(symptom))
      return true;
    return this.causes.some(
      (cause) =>
        (this.#explains(cause, test, symptom) && !this.#differsFrom(cause, test, symptom)) ||
        (cause.tests.has(test) && cause.symptoms.has(symptom)) ||
        (cause.mistake && symptom === test.symptoms[0] && namer?.accountsFor(cause.mistake, test)) ||
        (cause.mistake && namer?.reproduces(cause.mistake, test)),
    );
  }

  /** Whether the reference with the cause's mistake is still right where the run first goes wrong. */
  #differsFrom({ mistake }: Found, run: Run, symptom: string): boolean {
    return (
      symptom === run.symptoms[0] &&
      mistake !== undefined &&
      this.helpers.namer?.isRightLonger(mistake, run) === true
    );
  }

  #explains(cause: Found, test: Run, symptom: string): boolean {
    const { shown, symptoms, mistake, smallest } = cause;
    return (
      !shown.stop && symptoms.has(symptom) && (mistake?.isMissingFeature || this.#shares(smallest, [test]))
    );
  }

  /** Whether the others all take a path of these runs that passing runs take about as seldom as any. Without coverage they may. */
  #shares(runs: readonly Run[], others: readonly Run[], slack = 1.5): boolean {
    const [own = [], theirs = []] = [runs, others].map((some) => some.flatMap((run) => run.features ?? []));
    if (own.length === 0) return true;
    const [rarest = 0, shared = 0] = [own, [...own, ...theirs]].map((all) =>
      this.runs.spectrum.rarestIn(all),
    );
    return Number.isFinite(rarest) && shared <= slack * (rarest + 1) - 1;
  }

  #stopOf({ stop }: Run): Found | undefined {
    return stop && this.causes.find(({ shown }) => shown.stop?.signature === stop.signature);
  }

  /** The cause that a small script only shows again. */
  #sameAs(small: Run, symptom: string): Found | undefined {
    const [first = symptom] = small.symptoms;
    const isSame = (cause: Found) =>
      (cause.mistake && this.helpers.namer?.accountsFor(cause.mistake, small)) ||
      (first !== symptom && cause.symptoms.has(first)) ||
      this.#isSame(cause, [small]);
    return this.#stopOf(small) ?? this.causes.find((cause) => !cause.shown.stop && isSame(cause));
  }

  /** Without coverage, a script is known to repeat a cause only when it goes on from that cause's script. */
  #isSame({ smallest, shown, mistake, symptoms }: Found, others: readonly Run[]): boolean {
    if (!shown.features || others.some(({ features }) => !features))
      return others.every(({ test }) => String(test.script).startsWith(String(shown.test.script)));
    if (
      others.every(
        (other) =>
          other.symptoms[0] === shown.symptoms[0] && (isPartOf(other, shown) || isPartOf(shown, other)),
      )
    )
      return true;
    // A name is not stretched over failures that look different.
    if (mistake)
      return (
        others.every(({ symptoms: [first = ''] }) => symptoms.has(first)) && this.#shares(smallest, others, 1)
      );
    return this.#shares(smallest, others, 1) || this.#shares(others, smallest, 1);
  }

  #cutDown(test: Run, keeps: (run: Run) => boolean): Promise<Run[]> | Run[] {
    const { oracle, reference } = this.helpers;
    return oracle && test.test.explain && restsOnScript(test.test)
      ? cutDown(this.runs, test, keeps, oracle, reference)
      : [test];
  }

  /** From what `cutDown` gives. */
  #add(failing: Run[]): Found {
    const [test, shown] = [failing[0], failing.at(-1)] as [Run, Run];
    const cause = {
      shown,
      smallest: [shown],
      failing,
      symptoms: new Set(shown.symptoms),
      tests: new Set([test]),
    };
    this.causes.push(cause);
    return cause;
  }

  #addNamed({ mistake, shownBy }: Named): Found {
    const [shown] = shownBy as [Run];
    const known = this.causes.find((cause) => cause.mistake?.name === mistake.name) ?? this.#stopOf(shown);
    if (known) return known;
    const symptoms = new Set(shownBy.flatMap((run) => run.symptoms));
    const cause = {
      shown,
      mistake,
      smallest: [...shownBy],
      failing: [...shownBy],
      symptoms,
      tests: new Set<Run>(),
    };
    this.causes.push(cause);
    return cause;
  }
}

/** Whether one run's script is another's with some lines dropped. */
function isPartOf(part: Run, whole: Run): boolean {
  const left = linesOf(String(part.test.script));
  for (const line of linesOf(String(whole.test.script))) if (line === left[0]) left.shift();
  return left.length === 0;
}

function absorb(cause: Found, other: Pick<Found, 'smallest' | 'failing' | 'symptoms' | 'tests'>): void {
  cause.smallest.push(...other.smallest);
  cause.failing.push(...other.failing);
  for (const symptom of other.symptoms) cause.symptoms.add(symptom);
  for (const test of other.tests) cause.tests.add(test);
}

/** The items in groups of one key, the largest group first. */
function commonestFirst<T>(items: readonly T[], keyOf: (item: T) => unknown): [T, ...T[]][] {
  const groups = new Map<unknown, [T, ...T[]]>();
  for (const item of items)
    groups.set(keyOf(item), [...(groups.get(keyOf(item)) ?? []), item] as [T, ...T[]]);
  return [...groups.values()].sort((a, b) => b.length - a.length);
}
