import type { Assignment, Test } from '../../assignment/assignment.ts';
import { GraderError, messageOf } from '../../model/errors.ts';
import type { TestFact } from '../../model/test-fact.ts';
import { logSuppressed } from '../../model/text/debug.ts';
import type { Machine } from '../../sandbox/machine.ts';
import { checkerJudge } from './checker-judge.ts';
import type { Judge } from './judge.ts';
import { outputJudge } from './output-judge.ts';

interface Choice {
  readonly appliesTo: (test: Test) => boolean;
  readonly judge: Judge;
}

/** The judge of any test of an assignment. To add a kind of test, add a row. */
export const judgeFor = (machine: Machine, assignment: Assignment): Judge =>
  firstThatApplies([
    { appliesTo: ({ checker }) => checker !== undefined, judge: checkerJudge(machine, assignment) },
    { appliesTo: () => true, judge: outputJudge },
  ]);

/** Gives each test to the first judge that applies. It never throws: a test that its judge did not decide is `unjudged`. */
export function firstThatApplies(choices: readonly Choice[]): Judge {
  const choiceFor = (test: Test) => choices.find(({ appliesTo }) => appliesTo(test));
  return async (run, tests) => {
    const facts = new Map<Test, TestFact | undefined>();
    for (const choice of choices) {
      const own = tests.filter((test) => choiceFor(test) === choice);
      if (own.length === 0) continue;
      const found = await choice.judge(run, own).catch((error) => {
        if (!(error instanceof GraderError)) logSuppressed(error);
        return own.map(() => unjudged(messageOf(error)));
      });
      for (const [index, test] of own.entries()) facts.set(test, found[index]);
    }
    return tests.map((test) => facts.get(test) ?? unjudged('its judge gave no result'));
  };
}

const unjudged = (error: string): TestFact => ({ kind: 'unjudged', error });
