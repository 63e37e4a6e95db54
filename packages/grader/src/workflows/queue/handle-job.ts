import type { LoadOptions } from '../../assignment/assignment.ts';
import { namedTests } from '../../assignment/narrow.ts';
import { parseAssignment } from '../../assignment/parse-assignment.ts';
import { FactCache } from '../../cache/fact-cache.ts';
import { filesKey, preparedKey } from '../../cache/keys.ts';
import { GraderError, messageOf } from '../../model/errors.ts';
import { hasGraderFault } from '../../model/facts.ts';
import type { Files } from '../../model/files.ts';
import type { Machine } from '../../sandbox/machine.ts';
import { allToolsOf } from '../../select/plan.ts';
import { type Examine, examinerFor } from '../examine/examiner.ts';
import type { Connection } from './connect.ts';
import { type Answer, type JobData, redisFilesKey, unpackFiles } from './protocol.ts';

const KEPT_ASSIGNMENTS = 8;

interface Options extends LoadOptions {
  readonly version: string;
  readonly signal?: AbortSignal;
}

/**
 * Gives the function that does jobs on this machine. Whatever keeps it from doing one comes back as a
 * grader error. There is no answer to a job whose files are gone: its run has ended, or will send it again.
 */
export function jobHandler(
  machine: Machine,
  connection: Connection,
  { version, references, signal }: Options,
) {
  const examiners = new Map<string, Promise<Examine | undefined>>();

  async function download(run: string, hash: string): Promise<Files | undefined> {
    const packed = await connection.redis
      .hgetBuffer(redisFilesKey(run), hash)
      .catch((error) => Promise.reject(connection.fault(error)));
    const files = packed ? unpackFiles(packed) : undefined;
    if (files && filesKey(files) !== hash)
      throw new GraderError('the files in Redis do not match their hash: run the same command again');
    return files;
  }

  async function prepare({ run, assignment: hash, only, explain }: JobData): Promise<Examine | undefined> {
    const files = await download(run, hash);
    if (!files) return undefined;
    const whole = await parseAssignment(files, { folder: '.', references: references ?? {} });
    const assignment = only ? namedTests(whole, only) : whole;
    // Without valgrind, a student's memory points would depend on which worker took the job.
    await machine.require(allToolsOf(assignment));
    return examinerFor(machine, assignment, { explain });
  }

  async function handle(data: JobData, key: string): Promise<Answer | undefined> {
    if (data.version !== version)
      throw new GraderError(`this worker is version ${version}, and the coordinator is ${data.version}`);
    if (data.needsSandbox && !machine.sandboxed)
      throw new GraderError('this worker has no sandbox, and the coordinator requires one');
    const preparing = examiners.get(key) ?? prepare(data);
    examiners.delete(key);
    examiners.set(key, preparing);
    for (const old of [...examiners.keys()].slice(0, -KEPT_ASSIGNMENTS)) examiners.delete(old);
    const examine = await preparing;
    const files = examine && (await download(data.run, data.submission));
    if (!examine || !files) return undefined;
    const known = { ...data.known };
    return { facts: await examine(files, new FactCache(known, () => signal?.throwIfAborted())), known };
  }

  return async (data: JobData): Promise<Answer | undefined> => {
    const key = preparedKey(data);
    const answer = await handle(data, key).catch(
      (error): Answer => ({ facts: { status: 'grader-error', reason: messageOf(error) } }),
    );
    // An examiner remembers its failed control runs and checker builds, and a temporary fault must not outlast its cause.
    if (!answer || hasGraderFault(answer.facts)) examiners.delete(key);
    return answer;
  };
}
