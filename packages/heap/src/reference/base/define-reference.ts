import { LineError } from '../../core/line-error.ts';
import { interpret } from '../../script/interpreter.ts';
import type { Model } from '../../script/machine/model.ts';
import type { KnownMistakes, Mistake } from '../mistakes/known-mistakes.ts';
import type { Probe } from '../mistakes/probe.ts';
import type { ScriptCalls } from './calls.ts';
import { Random } from './random.ts';
import { simplify } from './simplify.ts';
import { without } from './without.ts';
import { wordsOf } from './words.ts';

/** An assignment's engine, in the shape that the grader asks for. */
export interface Reference {
  /** What a right program prints, or one with the named mistake or mistakes. A bad line ends the output. */
  run(script: string, mistake?: string | readonly string[]): string;
  /** A valid script, always the same for a seed. `index` is its place in a series, which may decide its kind. */
  generate(seed: number, index?: number): string;
  /** The same, aimed at edges: a full region, an exact fit, the smallest argument. It may change between releases. */
  generateEdges(seed: number): string;
  /** Whether the script is valid and the handout determines every byte of its output. */
  isFair(script: string): boolean;
  /** The script without the given lines (from 0), adjusted so that the rest keeps its meaning. */
  without(script: string, lines: ReadonlySet<number>): string;
  /** Scripts a step simpler, the boldest first. */
  simplify(script: string): Iterable<string>;
  readonly calls?: ScriptCalls;
  /** Whether its settings take effect only through `{settings}` in the build command. */
  readonly driverReadsSettings?: boolean;
  /** What known programs would measure on a script, by the program and then the measure. */
  baselines?(script: string): Record<string, Record<string, number>>;
  readonly mistakes: readonly Mistake[];
  /** Ways to tell those mistakes and others, whatever else is wrong with a program. They are tried in order. */
  readonly probes?: readonly Probe[];
}

interface Parts<Rules> {
  readonly model: Model;
  /** The model with some of the handout's rules changed. With none changed, the two print the same. */
  mistaken(change: Partial<Rules>): Model;
  readonly mistakes: KnownMistakes<Rules>;
  /** Whether the output is free of unspecified behaviour. It throws a LineError for a bad line. */
  isDetermined(script: string): boolean;
  /** Random lines, `init` first. One that would make the script invalid or unfair is dropped. */
  propose(random: Random): Iterable<string>;
  proposeEdges(random: Random): Iterable<string>;
  readonly calls: ScriptCalls;
  /** One with an unfair script is dropped. */
  probes?(): Iterable<Probe>;
  /** The script with the calls written out that its driver makes unasked, in place of the line that brings them on. */
  spellOut?(script: string, transcript: string): string | undefined;
}

export function defineReference<Rules>(parts: Parts<Rules>): Reference {
  const { model, mistaken, mistakes, isDetermined, propose, proposeEdges } = parts;
  const isFair = (script: string) => driversCanRead(script) && unlessBad(() => isDetermined(script)) === true;
  const generator = (lines: Parts<Rules>['propose']) => (seed: number) => {
    let script = '';
    for (const line of lines(new Random(seed))) if (isFair(`${script}${line}\n`)) script += `${line}\n`;
    return script;
  };
  const run: Reference['run'] = (script, mistake) => {
    const program = mistake === undefined ? model : mistaken(mistakes.combine(mistake));
    let transcript = '';
    unlessBad(() => {
      for (const { output } of interpret(program, script, {})) transcript += output;
    });
    return transcript;
  };
  let probes: Probe[] | undefined;
  return {
    run,
    generate: generator(propose),
    generateEdges: generator(proposeEdges),
    isFair,
    without,
    calls: parts.calls,
    *simplify(script) {
      const plainer = parts.spellOut?.(script, run(script));
      if (plainer) yield plainer;
      yield* simplify(script);
    },
    mistakes: mistakes.list,
    get probes() {
      probes ??= [...(parts.probes?.() ?? [])].filter(({ signs, controls }) =>
        [...signs.map(({ script }) => script), ...controls].every(isFair),
      );
      return probes;
    },
  };
}

function unlessBad<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof LineError) return undefined;
    throw error;
  }
}

/** The drivers' reader, in fixtures/common/script.h, holds so many names and knows only plain spaces. */
function driversCanRead(script: string): boolean {
  if (/[^\t\n\r -~]|\S{32}/.test(script.replace(/#[^\r\n]*/g, ''))) return false;
  const lines = script.split(/[\r\n]/);
  return lines.length <= 4096 || new Set(lines.map((line) => wordsOf(line)[1])).size <= 4096;
}
