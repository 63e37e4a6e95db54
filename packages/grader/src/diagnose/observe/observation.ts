import type { Test } from '../../assignment/assignment.ts';
import { hashBytes } from '../../model/hash.ts';
import type { Difference } from '../../model/results.ts';
import { differenceIn, type Failure, verdictOf } from '../../model/test-fact.ts';
import type { CrashOrHang } from '../trace/crash-or-hang.ts';
import type { TraceOptions, Tracer } from '../trace/tracer.ts';
import { bytesOf, firstWrongLine, textOf, type WrongLine } from './text.ts';

/** What a program did on one script. */
export interface Observation {
  readonly test: Test;
  readonly mode: TraceMode;
  readonly passes: boolean;
  readonly stdout: string;
  readonly stderr: Buffer;
  readonly difference?: Difference;
  /** Absent when the output is right, or right up to a crash or a hang. See `differenceKindOf`. */
  readonly differenceKind?: string;
  readonly stop?: CrashOrHang;
  /** When it stopped: `at-end` is after as many lines as were expected, and a driver may have `survived` it. */
  readonly stopped?: 'midway' | 'at-end' | 'survived';
  /** How many basic blocks of the student's ran, where they are counted. */
  readonly steps?: number;
}

/** How a run is watched. Without a tracer, it is the program as it was graded. */
export interface TraceMode extends TraceOptions {
  readonly tracer?: Tracer;
}

/** A crash in clean-up code would fail every run, and so hide every other bug. This is the run as it was before that. */
export const beforeCleanUp = (run: Observation): Observation =>
  run.stopped === 'at-end'
    ? { ...run, stop: undefined, stopped: undefined, passes: run.differenceKind === undefined }
    : run;

/** The run as a case of wrong output alone. */
export const withoutStop = (run: Observation): Observation => ({ ...run, stop: undefined });

export const wrongLineOf = ({ test, stdout }: Observation): WrongLine | undefined =>
  firstWrongLine(textOf(test.expected.stdout), stdout);

export const isRunaway = (failure: Failure): boolean =>
  ['timeout', 'output-limit', 'memory-limit'].includes(verdictOf(failure));

/** Whether a run fails as the graded build does on the same script. */
export function failsAlike({ passes, stop, difference }: Observation, graded: Failure): boolean {
  if (isRunaway(graded)) return stop?.isHang === true;
  if (graded.kind === 'killed') return stop?.isHang === false;
  return !passes && !stop?.isHang && wrongWordsIn(difference) === wrongWordsIn(differenceIn(graded));
}

/** Whether the graded build may crash in the student's code, though this run did not. A driver may survive that. */
export const mayMissCrash = ({ stop, stdout }: Observation, graded: Failure): boolean =>
  stop ? stop.isElsewhere === true : hashBytes(bytesOf(stdout)) !== graded.run.stdoutHash;

/** The first wrong line and where it stands. Its numbers are left out, as an address differs from build to build. */
export const wrongWordsIn = (difference?: Difference): string =>
  `${difference?.line} ${difference?.rows.find(({ same }) => !same)?.actual?.text.replace(/0x\w+|-?\d+/g, '')}`;
