import type { Assignment } from '../assignment/assignment.ts';
import { type Plan, planFor } from '../build/plan.ts';
import { InputError, messageOf } from '../errors.ts';
import { explainerFor } from '../explain/explain.ts';
import type { Files } from '../files.ts';
import { hashOf } from '../hash.ts';
import type { Machine } from '../sandbox/machine.ts';
import type { Facts, Known } from './facts.ts';
import { gatherFacts, type Recall } from './gather-facts.ts';
import { withProgram } from './program.ts';
import { trialsFor } from './trials.ts';

/**
 * Builds and runs one submission. It reruns nothing that `known` holds, adds to `known` what it learns,
 * and calls `learned` after each addition. A fault of the grader comes back as facts, and is never stored.
 */
export type Examine = (files: Files, known: Known, learned: () => void) => Promise<Facts>;

export function examinerFor(machine: Machine, assignment: Assignment, { explain = true }): Examine {
  const trials = trialsFor(machine, assignment);
  const explainer = explain ? explainerFor(machine, assignment) : undefined;

  return async (files, known, learned) => {
    let plan: Plan | undefined;
    try {
      plan = planFor(assignment, files);
      const valgrind = assignment.config.memoryChecks && (await machine.tool('valgrind'));
      return await withProgram(machine, assignment, plan, (program) => {
        const recall: Recall = async <T>(about: unknown[], find: () => Promise<T>) => {
          const key = hashOf(program.key, ...about);
          if (!(key in known)) {
            known[key] = await find();
            learned();
          }
          return known[key] as T;
        };
        return gatherFacts({ program, recall, trials, explainer, valgrind });
      });
    } catch (error) {
      const status = !plan && error instanceof InputError ? 'unreadable' : 'grader-error';
      return { status, reason: messageOf(error) };
    }
  };
}
