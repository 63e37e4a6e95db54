import { GraderError } from '../errors.ts';
import type { Outcome } from '../sandbox/protocol.ts';
import { ending } from '../text/excerpt.ts';

export const succeeded = ({ ending, code }: Outcome): boolean => ending === 'exited' && code === 0;

/** A shell exits with 127 for a program that is not there, and with 128 + N for one that a signal killed. */
export function fromShell(outcome: Outcome): Outcome {
  if (outcome.ending !== 'exited') return outcome;
  const said = ending(outcome.stderr, 1, 200).replace(/^…\n/, '').trim();
  if (outcome.code === 127 && /not found|No such file/.test(said))
    throw new GraderError(`a program is missing: ${said}`);
  return outcome.code > 128 && outcome.code < 160
    ? { ...outcome, ending: 'signalled', code: outcome.code - 128 }
    : outcome;
}
