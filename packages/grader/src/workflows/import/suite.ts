import type * as z from 'zod';
import type { configSchema } from '../../assignment/schema.ts';
import type { Files } from '../../model/files.ts';

export type Typed = Omit<z.input<typeof configSchema>, 'name'>;
export type Row = NonNullable<Typed['tests']>[number];

/** An existing test suite, in mm's terms. */
export interface Suite {
  readonly layout: 'pairs' | 'ostep' | 'classroom' | 'unit-tests';
  /** The keys of assignment.yaml. */
  readonly config: Typed;
  /** What goes under tests/. */
  readonly tests: Files;
  /** What goes under checkers/. */
  readonly checkers?: Files;
  /** What was guessed, changed or left behind. */
  readonly notes: readonly string[];
}
