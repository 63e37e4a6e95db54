import type { Reference } from '@mm/heap/reference';
import { QuoteDb } from '../database/quote-db.ts';
import { HANDOUT_RULES } from '../database/rules.ts';
import { interpret } from '../script/interpret.ts';
import { isFair } from './fairness.ts';
import { generate } from './generate.ts';
import { generateEdges } from './generate-edges.ts';
import { MISTAKES } from './mistakes.ts';
import { PROBES } from './probes.ts';
import { simplify } from './simplify.ts';
import { without } from './without.ts';

export type { Mistake, Reference } from '@mm/heap/reference';

/** quoteDB as the grader's reference engine. It runs scripts as a right solution with the challenge does. */
export const quotedbReference: Reference = {
  run,
  generate,
  generateEdges,
  isFair,
  without,
  simplify,
  mistakes: MISTAKES.list,
  probes: PROBES,
  calls: {
    queries: [':print:quotelist', ':print:heaplist'],
    callOn(lines, index) {
      // A line that is no command adds a quotation.
      const name = /^:(print:(?:quotelist|heaplist|data)|\w+)/.exec(lines[index] ?? '')?.[1] ?? 'add';
      return { name, hasResult: name !== 'add' && name !== 'remove' };
    },
  },
};

function run(script: string, mistake: string | readonly string[] = []): string {
  const change = MISTAKES.combine(mistake, 'quotedb has no mistake named');
  // A heap that fails to merge needs more records than a right one.
  const rules = { ...HANDOUT_RULES, heapRecords: 2 ** 30, ...change };
  let printed = '';
  for (const { output } of interpret(script, new QuoteDb({ defrag: true }, rules), rules)) printed += output;
  return printed;
}
