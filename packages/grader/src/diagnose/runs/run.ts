import type { Test } from '../../assignment/assignment.ts';
import { hashBytes } from '../../model/hash.ts';
import type { Difference, Verdict } from '../../model/results.ts';
import { differenceIn, type Failure, verdictOf } from '../../model/test-fact.ts';
import type { Stop } from '../locate/stop.ts';
import type { TraceOptions, Tracer } from '../locate/tracer.ts';
import { bytesOf } from './oracle.ts';

/** What a program did on one script. */
export interface Run {
  readonly test: Test;
  readonly passes: boolean;
  readonly stdout: string;
  readonly stderr: Buffer;
  readonly stop?: Stop;
  /** Whether that came after as many lines as were expected, as in a function that cleans up. */
  readonly stopsAtEnd?: boolean;
  /** Such a stop, in a run that is judged by its output alone. */
  readonly ignoredStop?: Stop;
  readonly difference?: Difference;
  /** What its wrong lines look like. */
  readonly symptoms: readonly string[];
  /** The parts of the student's code that ran, where those can be seen. */
  readonly features?: ReadonlySet<number>;
  /** How many basic blocks of the student's ran. */
  readonly steps?: number;
  readonly way: Way;
  /** Set for a script that grading did not get to. */
  readonly wasSkipped?: boolean;
}

/** How a run is watched. Without a tracer, it is the program as it was graded. */
export interface Way extends TraceOptions {
  readonly tracer?: Tracer;
  /** Looks past a stop at the end, which would otherwise hide every other bug. */
  readonly ignoresEnd?: boolean;
}

export const isRunaway = (verdict: Verdict): boolean =>
  ['timeout', 'output-limit', 'memory-limit'].includes(verdict);

/** The run as it was before any stop at its end. */
export function withoutEnd(run: Run): Run {
  const { stop, stopsAtEnd, symptoms, way } = run;
  if (!stopsAtEnd) return run;
  const ignoring = {
    stop: undefined,
    stopsAtEnd: false,
    ignoredStop: stop,
    way: { ...way, ignoresEnd: true },
  };
  return { ...run, ...ignoring, passes: symptoms.length === 0 };
}

/** Whether a run fails as the graded build does on the same script. */
export function failsAlike(run: Run, failure: Failure): boolean {
  const [verdict, difference] = [verdictOf(failure), differenceIn(failure)];
  const { passes, stop } = run;
  if (isRunaway(verdict)) return stop?.isHang === true;
  if (verdict === 'crash') return stop?.isHang === false;
  return !passes && !stop?.isHang && wrongWordsIn(run.difference) === wrongWordsIn(difference);
}

/** Whether the graded build may crash in the student's code, though this run did not. A driver may survive that. */
export function mayMissCrash({ stop, stdout }: Run, { run: { stdoutHash } }: Failure): boolean {
  return stop ? stop.isElsewhere === true : hashBytes(bytesOf(stdout)) !== stdoutHash;
}

/** The first wrong line and where it stands. Its numbers are left out, as an address differs from build to build. */
export const wrongWordsIn = (difference?: Difference) =>
  `${difference?.line} ${difference?.rows.find(({ same }) => !same)?.actual?.text.replace(/0x\w+|-?\d+/g, '')}`;
