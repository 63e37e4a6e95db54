import { type Assignment, scriptsOf } from '../assignment/assignment.ts';
import type { Box } from '../sandbox/box.ts';
import type { Machine } from '../sandbox/machine.ts';
import type { Tool } from '../sandbox/tools.ts';
import type { Plan } from '../select/plan.ts';
import { scratchBytes } from './limits.ts';

/**
 * The sandboxes of one submission, each started when it is first used. There is one for each lane, and hidden tests
 * get their own, so that a program cannot keep a hidden input and print it in a visible test.
 */
export class Boxes {
  readonly #made = new Map<string, Box>();
  readonly #make: () => Box;

  constructor(machine: Machine, { config, tests }: Assignment, plan: Plan, tools: readonly Tool[]) {
    const scripts = scriptsOf(tests);
    const given = new Set(scripts.flatMap(({ script, inputs }) => [script, ...(inputs?.values() ?? [])]));
    const largest = Math.max(0, ...scripts.map(({ script }) => script.length));
    const bytes = scratchBytes(config, [...plan.files.values(), ...given], scripts) + largest;
    this.#make = () => machine.box(tools, bytes);
  }

  for({ hidden = false, lane = 0 }: { hidden?: boolean; lane?: number }): Box {
    const box = this.#made.get(`${hidden} ${lane}`) ?? this.#make();
    this.#made.set(`${hidden} ${lane}`, box);
    return box;
  }

  async close(): Promise<void> {
    await Promise.all([...this.#made.values()].map((box) => box.close()));
  }
}
