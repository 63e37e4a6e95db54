import type { Spectrum } from '../locate/spectrum.ts';
import type { MistakenReference } from '../names/mistaken-reference.ts';
import type { Run } from '../runs/run.ts';
import { linesOf } from '../runs/shrink.ts';
import { failingCallOf, wantedOf } from '../runs/symptoms.ts';
import { absorb, type Found } from './found.ts';

/** The causes that have been found in one submission, and which of them a failing run belongs to. */
export class KnownCauses {
  readonly all: Found[] = [];

  constructor(
    private readonly spectrum: Spectrum,
    private readonly mistaken?: MistakenReference,
  ) {}

  /** Those that show in a failed test, the one that shows first at the front. */
  showingIn(test: Run): Found[] {
    const wrong = this.all.filter((cause) => !cause.shown.stop && !this.#wantsOtherwise(cause, test));
    // A driver may survive a crash, and the program then hang for what that left undone.
    const isSurvived = ({ shown: { stop, symptoms } }: Found) =>
      test.stop?.isHang && stop?.isHang === false && symptoms.includes(test.symptoms[0] ?? '');
    const found = [
      ...this.all.filter(isSurvived),
      ...wrong.filter((cause) => this.#accountsFor(cause, test)),
      ...this.all.filter(({ shown }) => shown.stop && shown.stop.signature === test.stop?.signature),
      ...test.symptoms.flatMap((symptom) => wrong.filter((cause) => this.#explains(cause, test, symptom))),
      ...this.all.filter(({ tests }) => tests.has(test)),
    ];
    const byPath =
      test.features && !test.stop
        ? wrong.filter((cause) => mayCover(cause, test) && this.#shares(cause.smallest, [test], 1))
        : [];
    const byLook = wrong.filter(({ mistake, symptoms }) => !mistake && symptoms.has(test.symptoms[0] ?? ''));
    return [...new Set(found.length > 0 ? found : [...byLook, ...byPath].slice(0, 1))];
  }

  isNamedIn(test: Run): boolean {
    return this.all.some((cause) => this.#accountsFor(cause, test));
  }

  /** The one that crashes or hangs where this run does. */
  stoppingLike({ stop }: Run): Found | undefined {
    return stop && this.all.find(({ shown }) => shown.stop?.signature === stop.signature);
  }

  explain(test: Run, symptom: string): boolean {
    const isFirst = symptom === test.symptoms[0];
    // A driver that survives a crash prints a line about it.
    if (isFirst && this.stoppingLike(test)?.shown.symptoms.includes(symptom)) return true;
    return this.all.some(
      (cause) =>
        (this.#explains(cause, test, symptom) && !this.differs(cause, test, symptom)) ||
        (cause.tests.has(test) && cause.symptoms.has(symptom)) ||
        (isFirst && this.#accountsFor(cause, test)) ||
        (cause.mistake && this.mistaken?.reproduces(cause.mistake, test)),
    );
  }

  /** Whether the cause's mistake alone would not go wrong where the run first does. */
  differs(cause: Found, run: Run, symptom: string): boolean {
    return (
      symptom === run.symptoms[0] &&
      cause.mistake !== undefined &&
      (this.#wantsOtherwise(cause, run) || this.mistaken?.isRightLonger(cause.mistake, run) === true)
    );
  }

  /** The one that a small script only shows again. */
  repeatedBy(small: Run, symptom: string): Found | undefined {
    const [first = symptom] = small.symptoms;
    const isSame = (cause: Found) =>
      this.#accountsFor(cause, small) ||
      (first !== symptom && cause.symptoms.has(first)) ||
      this.#isSame(cause, [small]);
    return (
      this.stoppingLike(small) ??
      this.all.find((cause) => !cause.shown.stop && !this.#wantsOtherwise(cause, small) && isSame(cause))
    );
  }

  /** One whose rarest path a small script takes too, however different its failure looks. */
  onPathOf(small: Run): Found | undefined {
    return this.all
      .filter((cause) => mayCover(cause, small) || makes(small, failingCallOf(cause.shown)))
      .filter((cause) => !this.#wantsOtherwise(cause, small))
      .find(({ shown, smallest }) => !shown.stop && this.#shares(smallest, [small]));
  }

  /** Every passing run since a cause was found has made its paths look less rare, so it may now look like another. */
  mergeAlike(): void {
    for (const cause of this.all.filter(({ mistake, shown }) => !mistake && !shown.stop).reverse()) {
      const same = this.all.find(
        (other) => other !== cause && !other.shown.stop && this.#isSame(other, cause.smallest),
      );
      if (!same) continue;
      this.all.splice(this.all.indexOf(cause), 1);
      absorb(same, cause);
    }
  }

  #accountsFor({ mistake }: Found, run: Run): boolean {
    return mistake !== undefined && this.mistaken?.accountsFor(mistake, run) === true;
  }

  /** A bad block where none should be given is another mistake than a bad block where one should, though both print alike. */
  #wantsOtherwise(cause: Found, run: Run): boolean {
    const { mistake, shown } = cause;
    const isSameVerdict = failingCallOf(run) !== '' && run.symptoms[0] === shown.symptoms[0];
    if (!mistake || mistake.isMissingFeature || !isSameVerdict) return false;
    return wantedOf(run) !== wantedOf(shown) && !this.#accountsFor(cause, run);
  }

  #explains({ shown, symptoms, mistake, smallest }: Found, test: Run, symptom: string): boolean {
    return (
      !shown.stop && symptoms.has(symptom) && (mistake?.isMissingFeature || this.#shares(smallest, [test]))
    );
  }

  /** Whether the others all take a path of these runs that passing runs take about as seldom as any. Without coverage they may. */
  #shares(runs: readonly Run[], others: readonly Run[], slack = 1.5): boolean {
    const [own = [], theirs = []] = [runs, others].map((some) => some.flatMap((run) => run.features ?? []));
    if (own.length === 0) return true;
    const [rarest = 0, shared = 0] = [own, [...own, ...theirs]].map((all) => this.spectrum.rarestIn(all));
    return Number.isFinite(rarest) && shared <= slack * (rarest + 1) - 1;
  }

  /** Without coverage, a script is known to repeat a cause only when it goes on from that cause's script. */
  #isSame(cause: Found, others: readonly Run[]): boolean {
    const { smallest, shown, mistake, symptoms } = cause;
    if (!shown.features || others.some(({ features }) => !features))
      return others.every(({ test }) => String(test.script).startsWith(String(shown.test.script)));
    const isNested = (other: Run) =>
      other.symptoms[0] === shown.symptoms[0] && (isPartOf(other, shown) || isPartOf(shown, other));
    if (others.every(isNested)) return true;
    // A name is not stretched over failures that look different.
    if (mistake)
      return (
        others.every(
          (other) => symptoms.has(other.symptoms[0] ?? '') && !this.#wantsOtherwise(cause, other),
        ) && this.#shares(smallest, others, 1)
      );
    const shared = [this.#shares(smallest, others, 1), this.#shares(others, smallest, 1)];
    // Where few runs pass, any path looks rare. So failures of different calls need more than a path in common.
    if (others.every((other) => failingCallOf(other) === failingCallOf(shown))) return shared.includes(true);
    const meet = (other: Run) => makes(other, failingCallOf(shown)) || makes(shown, failingCallOf(other));
    return !shared.includes(false) && others.every(meet);
  }
}

/** A path in common does not carry a name over to the failure of another call. */
const mayCover = ({ mistake, shown }: Found, run: Run) =>
  !mistake || (!mistake.isMissingFeature && failingCallOf(shown) === failingCallOf(run));

const makes = ({ test }: Run, call: string) =>
  linesOf(String(test.script)).some((line) => line.split(/\s/)[0] === call);

/** Whether one run's script is another's with some lines dropped. */
function isPartOf(part: Run, whole: Run): boolean {
  const left = linesOf(String(part.test.script));
  for (const line of linesOf(String(whole.test.script))) if (line === left[0]) left.shift();
  return left.length === 0;
}
