import { wordsOf } from './words.ts';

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

/** From the words of a line, and the settings of the script's `init`. */
type Describe = (
  words: readonly string[],
  settings: Readonly<Record<string, string>>,
) => ScriptCall | undefined;

export const scriptCalls = (queries: readonly string[], describe: Describe): ScriptCalls => ({
  queries,
  callOn(lines, index) {
    const init = lines.map(wordsOf).find(([operation]) => operation === 'init') ?? [];
    return describe(
      wordsOf(lines[index] ?? ''),
      Object.fromEntries(init.slice(1).map((word) => word.split('='))),
    );
  },
});

export const callOf = (name: string | undefined, hasResult: boolean): ScriptCall | undefined =>
  name === undefined ? undefined : { name, function: name, hasResult };
