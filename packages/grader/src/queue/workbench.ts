import type { LoadOptions } from '../assignment/assignment.ts';
import { namedTests } from '../assignment/narrow.ts';
import { parseAssignment } from '../assignment/parse-assignment.ts';
import { toolsOf } from '../build/plan.ts';
import { GraderError, messageOf } from '../errors.ts';
import type { Files } from '../files.ts';
import { hashFiles, hashOf } from '../hash.ts';
import { type Examine, examinerFor } from '../run/examine.ts';
import type { Machine } from '../sandbox/machine.ts';
import type { Link } from './connect.ts';
import { type Answer, filesKey, type Order, unpackFiles } from './protocol.ts';

const KEPT_ASSIGNMENTS = 8;

interface Options extends LoadOptions {
  readonly version: string;
  readonly signal?: AbortSignal;
}

/**
 * Gives the function that carries out orders on this machine. Whatever keeps it from one comes back as a
 * grader error. There is no answer to an order whose files are gone: its run has ended, or will send it again.
 */
export function workbench(machine: Machine, link: Link, { version, references, signal }: Options) {
  const examiners = new Map<string, Promise<Examine | undefined>>();

  async function download(run: string, hash: string): Promise<Files | undefined> {
    const packed = await link.redis
      .hgetBuffer(filesKey(run), hash)
      .catch((error) => Promise.reject(link.fault(error)));
    const files = packed ? unpackFiles(packed) : undefined;
    if (files && hashFiles(files) !== hash) throw new GraderError('the files were damaged on the way');
    return files;
  }

  async function prepare({ run, assignment: hash, only, explain }: Order): Promise<Examine | undefined> {
    const files = await download(run, hash);
    if (!files) return undefined;
    const whole = await parseAssignment(files, { folder: '.', references: references ?? {} });
    const assignment = only ? namedTests(whole, only) : whole;
    // Without valgrind, a student's memory points would depend on which worker took the job.
    await machine.require([...toolsOf(assignment), ...(assignment.config.memoryChecks ? ['valgrind'] : [])]);
    return examinerFor(machine, assignment, { explain });
  }

  async function carryOut(order: Order, key: string): Promise<Answer | undefined> {
    if (order.version !== version)
      throw new GraderError(`this worker is version ${version}, and the coordinator is ${order.version}`);
    if (order.needsSandbox && !machine.sandboxed)
      throw new GraderError('this worker has no sandbox, and the coordinator requires one');
    const preparing = examiners.get(key) ?? prepare(order);
    examiners.delete(key);
    examiners.set(key, preparing);
    for (const old of [...examiners.keys()].slice(0, -KEPT_ASSIGNMENTS)) examiners.delete(old);
    const examine = await preparing;
    const files = examine && (await download(order.run, order.submission));
    if (!examine || !files) return undefined;
    const known = { ...order.known };
    return { facts: await examine(files, known, () => signal?.throwIfAborted()), known };
  }

  return async (order: Order): Promise<Answer | undefined> => {
    const key = hashOf(order.run, order.assignment, order.only, order.explain);
    const answer = await carryOut(order, key).catch(
      (error): Answer => ({ facts: { status: 'grader-error', reason: messageOf(error) } }),
    );
    // An examiner remembers its failed trials, and a passing fault must not outlast its cause.
    if (!answer || answer.facts.status === 'grader-error') examiners.delete(key);
    return answer;
  };
}
