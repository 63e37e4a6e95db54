import { outputDependsOnlyOnInput, type Test } from '../../assignment/assignment.ts';
import { memoize } from '../../model/memoize.ts';
import type { Mistake, Reference } from '../../model/reference.ts';
import { type Observation, wrongLineOf } from '../observe/observation.ts';
import { firstWrongLine, textOf, type WrongLine } from '../observe/text.ts';

/** Holds a program's runs against the reference with one known mistake in it. It remembers what that prints. */
export class MistakenReference {
  constructor(private readonly reference: Reference) {}

  readonly #printed = memoize((name: string) => {
    const printed = new WeakMap<Test, string>();
    return (test: Test) => {
      if (!printed.has(test)) printed.set(test, this.reference.run(textOf(test.script), name));
      return printed.get(test) as string;
    };
  });

  wrongLineWith({ name }: Mistake, test: Test): WrongLine | undefined {
    return firstWrongLine(textOf(test.expected.stdout), this.#printed(name)(test));
  }

  /** Whether it first goes wrong just as the run did. */
  accountsFor(mistake: Mistake, run: Observation): boolean {
    const { own, mistaken } = this.#wrongLines(mistake, run) ?? {};
    return own !== undefined && own.index === mistaken?.index && own.text === mistaken.text;
  }

  /** Whether it is right on the line where the run first goes wrong, and on all before it. */
  isRightLonger(mistake: Mistake, run: Observation): boolean {
    const { own, mistaken } = this.#wrongLines(mistake, run) ?? {};
    return own !== undefined && (mistaken === undefined || own.index < mistaken.index);
  }

  /** A program cannot have a mistake, and be right up to and on the line where it shows. */
  isRefutedBy(mistake: Mistake, run: Observation): boolean {
    const { own, mistaken } = this.#wrongLines(mistake, run) ?? {};
    return mistaken !== undefined && (own === undefined || own.index > mistaken.index);
  }

  /** Whether it prints all that the run did. */
  reproduces(mistake: Mistake, run: Observation): boolean {
    return this.#canRun(mistake, run) && this.#printed(mistake.name)(run.test) === run.stdout;
  }

  #wrongLines(mistake: Mistake, run: Observation) {
    if (!this.#canRun(mistake, run)) return undefined;
    return { own: wrongLineOf(run), mistaken: this.wrongLineWith(mistake, run.test) };
  }

  /** A test that is not to be explained may be huge. */
  #canRun({ name }: Mistake, { test }: Observation): boolean {
    return (
      test.explain &&
      outputDependsOnlyOnInput(test) &&
      this.reference.mistakes.some((known) => known.name === name)
    );
  }
}
