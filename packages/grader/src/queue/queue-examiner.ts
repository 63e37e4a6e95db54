import { hostname } from 'node:os';
import { resolve } from 'node:path';
import type { Assignment } from '../assignment/assignment.ts';
import type { Files } from '../files.ts';
import type { Examiner, RunOptions } from '../grade/examiner.ts';
import { hashFiles, hashOf } from '../hash.ts';
import type { Examine } from '../run/examine.ts';
import type { Facts, Known } from '../run/facts.ts';
import { parseAddress, type QueueOptions } from './address.ts';
import { connect } from './connect.ts';
import { Dispatcher } from './dispatcher.ts';
import { type Answer, type Terms, versionOf } from './protocol.ts';

/** How long a run waits for a worker, or for a Redis that has gone away. */
const PATIENCE_SECONDS = 60;
/** Past this many bytes of submissions in flight, no more are read. */
const MAX_BYTES = 256 * 2 ** 20;
/** A submission's size is not known until it has been read, so few are read at a time. */
const MAX_READING = 4;
/** Single facts depend on a machine's tools, so a job's whole answer is stored too, under this prefix. */
const WHOLE = 'job-';

interface Options extends RunOptions {
  readonly queue: QueueOptions;
  readonly out: string;
  readonly only?: readonly string[];
}

/** Runs `work` with the queue's workers as the examiner. Redis is not needed until something has to run. */
export async function withQueueExaminer<T>(
  assignment: Assignment,
  { queue, out, only, explain = true, sandbox = 'required', warn }: Options,
  work: (examiner: Examiner) => Promise<T>,
  patienceSeconds = PATIENCE_SECONDS,
): Promise<T> {
  parseAddress(queue);
  const run = hashOf(hostname(), resolve(out));
  const sent: Files = new Map([...assignment.files].filter(([path]) => !path.startsWith('samples/')));
  const needsSandbox = sandbox === 'required';
  const terms: Terms = {
    version: versionOf(queue),
    assignment: hashFiles(sent),
    only,
    explain,
    needsSandbox,
  };
  const inFlight = new Map<string, Promise<Answer>>();
  const held = { submissions: 0, bytes: 0 };
  let connecting: Promise<Dispatcher> | undefined;
  let dispatcher: Dispatcher | undefined;

  async function ask(files: Files, submission: string, known: Known): Promise<Answer> {
    connecting ??= connect(queue, { warn, commandTimeout: patienceSeconds * 1000 }).then(
      (link) => new Dispatcher(link, run, patienceSeconds, warn),
    );
    dispatcher = await connecting;
    const single = Object.fromEntries(Object.entries(known).filter(([key]) => !key.startsWith(WHOLE)));
    return dispatcher.ask({
      id: `${WHOLE}${hashOf(run, terms, submission)}`,
      order: { ...terms, run, submission, known: single, refusals: {} },
      contents: new Map([
        [terms.assignment, sent],
        [submission, files],
      ]),
    });
  }

  const examine: Examine = async (files, known, learned) => {
    const submission = hashFiles(files);
    const key = `${WHOLE}${hashOf(terms)}`;
    if (key in known) return known[key] as Facts;
    const answer = inFlight.get(submission) ?? ask(files, submission, known);
    const bytes = [...files.values()].reduce((total, { length }) => total + length, 0);
    inFlight.set(submission, answer);
    held.submissions++;
    held.bytes += bytes;
    try {
      const { facts, known: found } = await answer;
      if (facts.status === 'grader-error') return facts;
      Object.assign(known, found, { [key]: facts });
      learned();
      return facts;
    } finally {
      inFlight.delete(submission);
      held.submissions--;
      held.bytes -= bytes;
    }
  };

  // One job waits for each that runs, so that no worker idles while the next submission is read.
  const room = () =>
    held.bytes > MAX_BYTES ? 1 : Math.min(2 * (dispatcher?.slots || 1), held.submissions + MAX_READING);
  try {
    return await work({ sandboxed: needsSandbox, examine, room });
  } finally {
    await dispatcher?.close();
  }
}
