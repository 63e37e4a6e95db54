import type { Test } from '../assignment/assignment.ts';
import type { Run } from './launchers/launcher.ts';
import type { Program } from './program.ts';
import { withUnbufferedOutput } from './run-unbuffered.ts';

const BATCH_SIZE = { least: 4, first: 32, most: 128 };

/**
 * A round trip to the sandbox costs as much as a small test. So when one script is asked for, those that will probably
 * be asked for next go with it, and their runs wait here. Each run is independent of the others, so one that turns out
 * not to be needed changes nothing, and a batch ends at the first crash or timeout.
 */
export class RunAhead {
  readonly #waiting = new Map<Test, Run>();
  #size = BATCH_SIZE.first;

  constructor(
    private readonly program: Program,
    private readonly lane: number,
  ) {}

  /** `upcoming` gives up to so many of the scripts that follow. */
  async runOf(script: Test, upcoming: (count: number) => Test[]): Promise<Run> {
    const inputOf = (test: Test) => ({ ...test, lane: this.lane, gradedTest: test.name });
    if (!this.#waiting.has(script)) {
      const scripts = [script, ...upcoming(this.#size - 1).filter((each) => !this.#waiting.has(each))];
      const runs = await this.program.runSome(scripts.map(inputOf));
      for (const [index, run] of runs.entries()) this.#waiting.set(scripts[index] as Test, run);
      // Preparing jobs that a batch never gets to is wasted, so the size follows how far the last one got.
      this.#size = Math.min(BATCH_SIZE.most, Math.max(BATCH_SIZE.least, 4 * runs.length));
    }
    const run = this.#waiting.get(script) as Run;
    this.#waiting.delete(script);
    return withUnbufferedOutput(this.program, inputOf(script), run);
  }
}
