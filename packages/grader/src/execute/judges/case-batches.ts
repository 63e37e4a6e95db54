import type { Test } from '../../assignment/assignment.ts';
import { REPORT } from '../../assignment/unit-tests.ts';
import { frameworkOf } from '../../select/frameworks/frameworks.ts';
import type { Run } from '../launchers/launcher.ts';
import type { Program } from '../program.ts';

/** The harness prints this on both streams after each case. */
const END_OF_CASE = '\0end of case\0';
/** Keeps the command line short. */
const MAX_CASES = 200;
/** A program that cannot even be loaded fails every batch, so after this many empty ones the cases just run alone. */
const MAX_EMPTY_BATCHES = 2;

/**
 * Some frameworks take far longer to start than a case takes to run, so their harnesses run many cases in one job.
 * The whole job has the limits of a single case. So a case that finishes in it has kept its limits, and the first one
 * that does not finish is run again alone. No case is ever blamed for how a batch ended.
 */
export class CaseBatches {
  /** Undefined for a case that must run alone. */
  readonly #runs = new Map<string, Run | undefined>();
  #emptyBatches = 0;

  constructor(private readonly program: Program) {}

  /** Whether this is a case of a framework that runs batches. */
  accepts(test: Test): boolean {
    return Boolean(test.case && frameworkOf(this.program.assignment.config)?.runsBatches);
  }

  /** The run of this test, as part of a batch with those that follow it. Undefined if it must run alone. */
  async runOf(test: Test, following: () => readonly Test[]): Promise<Run | undefined> {
    if (!this.accepts(test)) return undefined;
    if (!this.#runs.has(test.hash) && this.#emptyBatches < MAX_EMPTY_BATCHES) {
      const settingsOf = ({ limits, hidden }: Test) => JSON.stringify([limits, hidden]);
      const others = following().filter((other) => other.case && settingsOf(other) === settingsOf(test));
      if (others.length > 0) await this.#run([test, ...others].slice(0, MAX_CASES));
    }
    return this.#runs.get(test.hash);
  }

  async #run(batch: readonly Test[]): Promise<void> {
    const [first] = batch as [Test];
    const args = batch.flatMap(({ args }) => args);
    const run = await this.program.run({ ...first, args, gradedTest: first.name });
    const [stdout = [], stderr = []] = [run.stdout, run.stderr].map((bytes) =>
      bytes.toString('latin1').split(END_OF_CASE).slice(0, -1),
    );
    // A case that closes a stream or reports twice, as after a fork, puts the counts out of step. Nothing is then taken.
    const lines = String(run.files.get(REPORT) ?? '')
      .split('\n')
      .slice(0, -1);
    const finished = stdout.length === lines.length && stderr.length === lines.length ? lines.length : 0;
    for (const [index, test] of batch.slice(0, finished + 1).entries()) {
      const own: Run = {
        ...run,
        ending: { kind: 'exit', status: 0 },
        stdout: Buffer.from(stdout[index] ?? '', 'latin1'),
        stderr: Buffer.from(stderr[index] ?? '', 'latin1'),
        files: new Map([[REPORT, Buffer.from(lines[index] ?? '')]]),
      };
      this.#runs.set(test.hash, index < finished ? own : undefined);
    }
    this.#emptyBatches = finished === 0 ? this.#emptyBatches + 1 : 0;
  }
}
