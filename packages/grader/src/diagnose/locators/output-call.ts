import { commonLength } from '../../execute/compare/difference.ts';
import type { RawFrame } from '../../execute/faults/own-code.ts';
import type { Observation } from '../observe/observation.ts';
import { linesOf, textOf } from '../observe/text.ts';
import { pythonStackAtByte } from '../trace/python-output.ts';
import type { Locator, Subject } from './locator.ts';

/** With these, output leaves the program at some later call than the one that made it. */
const OWN_BUFFERING = /\b(sync_with_stdio|setv?buf|setlinebuf)\b/;

/**
 * Finds the call that wrote the first wrong byte. For a formatting mistake that is the line to change. For a wrong value
 * it is only where to start reading backwards, so it is left out when a faulty call says more.
 */
export function outputCall({ observer, reference }: Subject): Locator {
  const { program } = observer;
  async function stackAt(run: Observation, offset: number): Promise<RawFrame[]> {
    if (!run.mode.tracer) return pythonStackAtByte(program, run.test, offset);
    const isBuffered = [...program.plan.origins.keys()].some((path) =>
      OWN_BUFFERING.test(textOf(program.plan.files.get(path))),
    );
    return isBuffered ? [] : run.mode.tracer.stackAtByte(run.test, run.mode, offset);
  }

  return async (run, { formatting, fault }) => {
    if (run.stop || fault || run.difference?.stream !== 'stdout' || run.stdout === '') return undefined;
    if (reference && !formatting) return undefined;
    const { offset, isMissing } = firstWrongByte(run, run.difference);
    const [frame] = program.ownCode.frames(await stackAt(run, offset));
    const note = isMissing
      ? 'the output is right up to the end of this call'
      : 'the first wrong character is printed here';
    return (
      frame && { outputCall: { ...program.ownCode.location(frame, 'seen', note), method: 'output-call' } }
    );
  };
}

/** Where a separator or the rest of the output is missing, no call wrote a wrong byte. The one before left it out. */
function firstWrongByte({ test, stdout }: Observation, { line, column }: { line: number; column: number }) {
  const expected = textOf(test.expected.stdout);
  const at = test.expected.rules
    ? linesOf(stdout)
        .slice(0, line - 1)
        .join('').length +
      column -
      1
    : commonLength(expected, stdout);
  const lacksSeparator =
    !test.expected.rules &&
    /\s/.test(expected[at] ?? '') &&
    /\S/.test(stdout[at] ?? '') &&
    expected.slice(at).trimStart()[0] === stdout[at];
  const isMissing = at > 0 && (at >= stdout.length || lacksSeparator);
  return { offset: isMissing ? Math.min(at, stdout.length) - 1 : at, isMissing };
}
