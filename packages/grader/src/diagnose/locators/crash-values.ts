import type { Located } from '../../execute/faults/own-code.ts';
import { isCOrCPlusPlus } from '../../execute/rebuild.ts';
import { decodeText } from '../../model/text/decode-text.ts';
import { printable } from '../../model/text/visible.ts';
import { COSTS } from '../observe/budget.ts';
import type { Observation } from '../observe/observation.ts';
import { evaluateAt } from '../trace/debugger.ts';
import { expressionsOn } from '../trace/expressions.ts';
import type { Locator, Subject } from './locator.ts';

const MAX_VALUES = 8;
/** After these the stack is used up or overwritten, so what its variables hold is an accident. */
const WITHOUT_STACK = ['endless-recursion', 'stack-overflow', 'bad-jump'];

/** Adds, to the first location of a crash or a memory error, the values of the variables that its line uses. */
export function crashValues({ observer }: Subject): Locator {
  const { program, budget } = observer;
  const { files, origins } = program.plan;
  const grammar = [...origins.keys()].some((path) => /\.(cc|cpp|cxx|c\+\+)$/.test(path)) ? 'cpp' : 'c';

  return async (run, { fault }) => {
    const [first, ...others] = fault?.locations ?? [];
    const event = fault && eventOf(run, fault);
    if (!first || !event || !isCOrCPlusPlus(program.plan) || !(await program.machine.tool('gdb')))
      return undefined;
    const [path = ''] = [...origins].find(([, origin]) => printable(origin) === first.file) ?? [];
    const source = decodeText(files.get(path) ?? Buffer.alloc(0)).replace(/\r\n?/g, '\n');
    const expressions = await expressionsOn(source, first.line, grammar);
    if (expressions.length === 0) return undefined;

    const stopped = await budget.allow('values', () => {
      budget.spend(COSTS.debugger);
      return evaluateAt(event, program, run.test, expressions);
    });
    // This is another build, in which damaged memory may show at another place.
    const [place] = program.ownCode.frames(stopped ? [stopped] : []);
    if (place?.line !== first.line || printable(place.file) !== first.file) return undefined;
    const values = expressions.flatMap(({ text }, index) => {
      const value = stopped?.values[index];
      return value ? { name: printable(text), value: printable(value) } : [];
    });
    if (values.length === 0) return undefined;
    return { fault: { ...fault, locations: [{ ...first, values: values.slice(0, MAX_VALUES) }, ...others] } };
  };
}

/** What happened at the first location, if gdb can be made to stop at it. */
function eventOf({ stop }: Observation, { fault, locations }: Located) {
  if (stop?.isHang || WITHOUT_STACK.includes(fault.kind)) return undefined;
  if (locations[0]?.method === 'stack-trace') return 'crash';
  // Only valgrind sees the use of a value that was never set.
  return fault.kind === 'never-set' ? undefined : 'memory-error';
}
