import type { Test } from '../../assignment/assignment.ts';
import type { Located } from '../../execute/faults/own-code.ts';
import type { Judge } from '../../execute/judges/judge.ts';
import type { Examined } from '../../model/facts.ts';
import type { Reference } from '../../model/reference.ts';
import type { Edit, Explanation, FaultyCall, FormattingKind, Location } from '../../model/results.ts';
import type { ConfirmedMistake, Namer } from '../names/name-mistakes.ts';
import type { Vocabulary } from '../observe/formatting-kind.ts';
import type { Observation } from '../observe/observation.ts';
import type { Observer } from '../observe/observer.ts';

/** Looks at one failing run, and returns evidence or nothing. It never guesses. `known` is what earlier locators found. */
export type Locator = (run: Observation, known: Evidence) => Promise<Evidence | undefined>;

/** Gathers the evidence of these locators, in order. One that fails costs only its own. */
export async function locate(
  { observer }: Subject,
  locators: readonly Locator[],
  run: Observation,
  given: Evidence = {},
): Promise<Evidence> {
  let known = given;
  for (const locator of locators) known = { ...known, ...(await observer.orNothing(locator(run, known))) };
  return known;
}

export interface Evidence {
  /** How many failed scripts seem to share the run's cause. */
  readonly scriptCount?: number;
  readonly mistake?: ConfirmedMistake['mistake'];
  /** The confirmed mistakes that would not fail where this run does. */
  readonly ruledOut?: readonly string[];
  /** A crash, a hang or a memory error, with its stack. */
  readonly fault?: Located;
  /** The line of the script during which it crashed or hung. */
  readonly running?: Explanation['running'];
  readonly formatting?: FormattingKind;
  /** The comparison settings under which the output would pass, the narrowest first. */
  readonly forgivenBy?: readonly string[];
  /** The call that wrote the first wrong byte. */
  readonly outputCall?: Location;
  readonly call?: FaultyCall;
  /** The same for calls that go wrong in the same way. */
  readonly callKey?: string;
  readonly repair?: Repair;
}

export interface Repair {
  readonly edit: Edit;
  readonly location: Location;
  /** The failed scripts that pass with it. */
  readonly scripts: readonly string[];
  /** Whether an edit elsewhere does as well. It then shows that its scripts have one cause, but not where that is. */
  readonly isTied?: boolean;
}

/** What the locators of one submission share. */
export interface Subject {
  readonly observer: Observer;
  /** The visible tests. */
  readonly tests: readonly Test[];
  /** Their scripts, the shortest first. */
  readonly scripts: readonly Test[];
  readonly facts: Examined['tests'];
  readonly judge: Judge;
  readonly vocabulary: Vocabulary;
  readonly reference?: Reference;
  readonly namer?: Namer;
}
