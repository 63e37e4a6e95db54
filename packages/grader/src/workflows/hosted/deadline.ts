import type { Test } from '../../assignment/assignment.ts';
import { hitLimit } from '../../model/ending.ts';
import { GraderError } from '../../model/errors.ts';
import type { Facts } from '../../model/facts.ts';
import { verdictOf } from '../../model/test-fact.ts';
import type { JobInterceptor } from '../../sandbox/box.ts';

/** As shares of the service's timeout: when the tests should be over, when all other jobs, and when mm gives up. */
export const TESTS_END = 0.8;
const JOBS_END = 0.9;
const LAST_MOMENT = 0.95;

/**
 * Fits a run into a hosted grader's timeout, which would otherwise kill it and record 0. Half of the tests' time is
 * set aside for them in equal shares. A test has its own limits for as long as that leaves the others their shares.
 */
export class Deadline {
  readonly #share: number;
  /** The names of the tests. */
  readonly #unstarted: Set<string | undefined>;
  /** For each test that ran out of time, whether it got less than its limit. */
  readonly #timedOut = new Map<string | undefined, boolean>();
  #loopedToLimit = false;

  constructor(
    private readonly tests: readonly Test[],
    private readonly seconds: number,
    private readonly elapsed = () => performance.now() / 1000,
  ) {
    this.#share = (seconds * TESTS_END) / 2 / Math.max(tests.length, 1);
    this.#unstarted = new Set(tests.map(({ name }) => name));
  }

  readonly interceptor: JobInterceptor = async (job, run) => {
    const isTest = this.#unstarted.delete(job.gradedTest) || this.#timedOut.has(job.gradedTest);
    const spare = this.#until(isTest ? TESTS_END : JOBS_END) - this.#unstarted.size * this.#share;
    // With half of a processor, half of a share of CPU time takes the whole share.
    const allowed = isTest ? Math.max(spare, this.#share / 2) : spare;
    if (allowed <= 0) throw this.#tooShort();
    const { cpuSeconds, wallSeconds } = job.limits;
    const limits = { cpuSeconds: Math.min(cpuSeconds, allowed), wallSeconds: Math.min(wallSeconds, allowed) };
    const reply = await run({ ...job, limits: { ...job.limits, ...limits } });
    if (reply.kind !== 'ran' || !hitLimit(reply.outcome.ending, 'cpu', 'wall')) return reply;
    const wasCut = allowed < (hitLimit(reply.outcome.ending, 'cpu') ? cpuSeconds : wallSeconds);
    if (wasCut && !isTest) throw this.#tooShort();
    if (isTest) {
      this.#timedOut.set(job.gradedTest, wasCut);
      this.#loopedToLimit ||= !wasCut;
    }
    return reply;
  };

  /** The facts, saying which tests were stopped early. Throws if they cannot be had in time, or would be unfair. */
  async settle(examining: Promise<Facts>): Promise<Facts> {
    let timer: NodeJS.Timeout | undefined;
    const lastMoment = new Promise<never>((_, reject) => {
      timer = setTimeout(() => reject(this.#tooShort()), this.#until(LAST_MOMENT) * 1000);
    });
    const facts = await Promise.race([examining, lastMoment]).finally(() => clearTimeout(timer));
    if (facts.status !== 'graded') return facts;
    const cut = this.tests.flatMap(({ name }) => {
      const fact = facts.tests[name];
      if (fact?.kind !== 'killed' || verdictOf(fact) !== 'timeout' || !this.#timedOut.get(name)) return [];
      return [[name, { ...fact, timeLimit: 'deadline' }] as const];
    });
    if (cut.length === 0) return facts;
    // A program that has kept every limit may be slow and right.
    if (!this.#loopedToLimit) throw this.#tooShort();
    const text =
      `So many tests ran out of time that later ones got less than their limits, to finish within ${this.seconds} s. ` +
      "./check and your instructor's own grading give each test its whole limit, and may give a higher score.";
    return {
      ...facts,
      tests: { ...facts.tests, ...Object.fromEntries(cut) },
      notes: [...facts.notes, { kind: 'tests-cut-short', text }],
    };
  }

  #until(share: number): number {
    return this.seconds * share - this.elapsed();
  }

  #tooShort(): GraderError {
    return new GraderError(
      `grading needs more than the timeout of ${this.seconds} s: run mm pack with a longer --timeout, and set that in the service`,
    );
  }
}
