/**
 * What the grader asks of an assignment's reference engine. Scripts and outputs are strings with one
 * character for each byte (Latin-1), so that any bytes survive.
 */
export interface Reference {
  /** What a right program prints for the script; with `mistake`, what a program with that mistake prints. */
  run(script: string, mistake?: string): string;
  /** A valid script. The same seed, a 32-bit whole number, always gives the same script. `index` is its place in a series. */
  generate(seed: number, index?: number): string;
  /** The same, from a generator that aims at edges: a full region, an exact fit, the smallest argument. */
  generateEdges?(seed: number): string;
  /** Whether the script is valid and the handout determines every byte of its output. */
  isFair(script: string): boolean;
  readonly mistakes: readonly Mistake[];
  /** Tried in order. A mistake that has none here gets probes cut from the tests, by `run` with that mistake. */
  readonly probes?: readonly Probe[];
  /** The script without the given lines (counted from 0), adjusted so that the rest keeps its meaning. */
  without?(script: string, lines: ReadonlySet<number>): string;
  /** Scripts a step simpler than this one (smaller sizes, shorter text), the boldest first. */
  simplify?(script: string): Iterable<string>;
  readonly calls?: ScriptCalls;
  /** Whether its settings take effect only through `{settings}` in the build command. */
  readonly driverReadsSettings?: boolean;
  /** What known programs would measure on a script, by the program and then the measure. */
  baselines?(script: string): Record<string, Record<string, number>>;
}

/** How a script's lines call the student's code, for finding the call that first leaves a wrong state. */
export interface ScriptCalls {
  /** Script lines that print the state and change nothing. There are none where the handout leaves the layout open. */
  readonly queries: readonly string[];
  /** What one line of a script calls, counted from 0. Undefined for a line that calls nothing, such as a comment. */
  callOn(lines: readonly string[], index: number): ScriptCall | undefined;
}

export interface ScriptCall {
  /** The same for lines that run the same code. */
  readonly name: string;
  /** The student's function, where the handout fixes its name. */
  readonly function?: string;
  /** Whether the line's own output would show that the call went wrong, as an address does and `ok` does not. */
  readonly hasResult: boolean;
}

export interface Mistake {
  /** In kebab-case, such as `no-merge-left`. */
  readonly name: string;
  /** One sentence for the student. */
  readonly summary: string;
  /** The heading in the handout under which the broken rule stands. */
  readonly rule: string;
}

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
