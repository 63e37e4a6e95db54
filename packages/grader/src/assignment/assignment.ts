import type { Files } from '../model/files.ts';
import type { Reference } from '../model/reference.ts';
import type { Config } from './schema.ts';
import type { TestConfig } from './test-schema.ts';

export interface Assignment {
  readonly name: string;
  readonly title?: string;
  /** Where it was read from. */
  readonly folder: string;
  readonly config: Config;
  /** The folder's own files, as they are on disk. */
  readonly files: Files;
  /** The listed tests, then the generated ones. */
  readonly tests: readonly Test[];
  /** Set when `tests` was narrowed to a part of these. */
  readonly allTests?: readonly Test[];
  readonly maxScore: number;
  readonly reference?: Reference;
}

export interface Test extends Omit<TestConfig, 'script'> {
  /** With `dropped: rescale`, its `points` have gone to the other tests. These are what it had. */
  readonly pointsBeforeDrop?: number;
  /** Empty when it has none. */
  readonly script: Buffer;
  readonly hasNoScript?: boolean;
  /** Further files for the folder that it runs in. */
  readonly inputs?: Files;
  readonly expected: Expected;
  /** What its checker gets in place of `expected`. */
  readonly answer?: Pick<Expected, 'stdout' | 'files'>;
  /** What the reference's known programs measure on its script. */
  readonly baselines?: () => Record<string, Record<string, number>> | undefined;
  /** The assignment's files that it is made of. */
  readonly paths?: readonly string[];
  /** Of all that bears on the verdict, and not of the name or points. */
  readonly hash: string;
  /** The scripts of `also`, each as a test of its own name with the same settings. */
  readonly more?: readonly Test[];
}

/** Holds just the parts that are compared. */
export interface Expected {
  readonly stdout?: Buffer;
  readonly stderr?: Buffer;
  readonly exit?: number;
  /** What the program must write. */
  readonly files?: Files;
  /** Absent when they are compared byte for byte. */
  readonly rules?: Pick<
    TestConfig,
    'match' | 'ignore' | 'tolerance' | 'absoluteTolerance' | 'relativeTolerance'
  >;
  /** The case whose pass the run must report. Nothing else is then compared. */
  readonly unitCase?: UnitCase;
}

export interface UnitCase {
  readonly id: string;
  readonly framework: NonNullable<Config['unitTests']>['framework'];
}

export interface LoadOptions {
  /**
   * The engines that `reference` may name, each loaded only when it is named. Each is given the
   * assignment's `settings`, and refuses one by throwing an error whose `setting` is the key.
   */
  readonly references?: Readonly<
    Record<
      string,
      (settings: Readonly<Record<string, number | boolean | string>>) => Reference | Promise<Reference>
    >
  >;
}

/** Every script of these tests, each as a test. */
export const scriptsOf = (tests: readonly Test[]): Test[] =>
  tests.flatMap((test) => [test, ...(test.more ?? [])]);

/** Whether the script alone decides what a right program prints, so that a reference or another script can stand in. */
export const outputDependsOnlyOnInput = (test: Test): boolean =>
  ![test.run, test.setup, test.inputs, test.hasNoScript, test.writes, test.checker, test.expected.rules].some(
    Boolean,
  );

export const withoutDropped = (tests: readonly Test[]): Test[] => tests.filter(({ dropped }) => !dropped);

/** The tests that a measure's command is run on. They share a cached run, so a dropped test stays among them. */
export const testsToMeasure = (tests: readonly Test[]): Test[] =>
  tests.filter(({ points, pointsBeforeDrop = points, extra }) => pointsBeforeDrop > 0 && !extra);

/** The tests that measures are taken over. */
export const measuredTests = (tests: readonly Test[]): Test[] => withoutDropped(testsToMeasure(tests));
