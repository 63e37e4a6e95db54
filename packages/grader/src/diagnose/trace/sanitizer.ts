/// <reference path="../../sandbox/runner/text.d.ts" />
import { byNumber } from '../../assignment/list-tests.ts';
import { faultOf, outOfBounds, outsideGlobal } from '../../execute/faults/kinds.ts';
import type { FaultReport } from '../../execute/faults/own-code.ts';
import type { Input } from '../../execute/launchers/launcher.ts';
import { valgrindLimits } from '../../execute/limits.ts';
import type { Program } from '../../execute/program.ts';
import { plural } from '../../model/text/excerpt.ts';
import guardGlobals from './guard-globals.c';
import { linesAt } from './symbols.ts';

export const ADDRESS_SANITIZER = {
  options: '-O0 -fsanitize=address -fno-omit-frame-pointer',
  library: guardGlobals,
};
const LOG = '.mm-asan';
/**
 * New memory is left as it is, so that a pointer that was never set does not crash the program early. A global that a
 * header defines in several files is let through, as the graded build did.
 */
export const SETTINGS =
  'symbolize=0:detect_leaks=0:detect_stack_use_after_return=1:allocator_may_return_null=1:max_malloc_fill_size=0:detect_odr_violation=0:handle_segv=0';

const KINDS = [
  [/heap-use-after-free/, 'use-after-free'],
  [/stack-use-after-/, 'use-after-return'],
  [/attempting double-free/, 'double-free'],
  [/attempting free|-mismatch/, 'bad-free'],
  [/-param-overlap/, 'overlapping-copy'],
] as const;

/** The first memory error that AddressSanitizer finds on a script. Undefined too where it is not installed. */
export async function sanitize(original: Program, input: Input): Promise<FaultReport | undefined> {
  const program = await original.rebuilt(ADDRESS_SANITIZER);
  if (!program) return undefined;
  const limits = { ...program.limits(input), memoryMiB: valgrindLimits(program.limits(input)).memoryMiB };
  const { files } = await program.runUnder(
    input,
    (folder) => ['env', `ASAN_OPTIONS=${SETTINGS}:log_path='${folder}/${LOG}'`],
    limits,
  );
  const logs = [...files].filter(([path]) => path.startsWith(LOG)).sort(([a], [b]) => byNumber(a, b));
  const report = logs
    .map(([, bytes]) => bytes.toString('utf8', 0, 20_000))
    .find((text) => text.includes('ERROR: AddressSanitizer'));
  const fault = report && faultIn(report);
  if (!fault) return undefined;
  const stackIn = async (text = '') => {
    const own = [...text.matchAll(/^ +#\d+ 0x\w+ +\((.+)\+0x(\w+)\)/gm)].filter(([, path]) =>
      path?.includes('/work/'),
    );
    return (
      await linesAt(
        program,
        own.map(([, , offset = '']) => Number.parseInt(offset, 16)),
      )
    ).flat();
  };
  const under = (heading: string) =>
    new RegExp(`${heading} by thread .*\\n((?: +#.*\\n)+)`).exec(report)?.[1];
  return {
    ...fault,
    stack: await stackIn(/(?: +#.*\n)+/.exec(report)?.[0]),
    earlier: [
      ['freed here', await stackIn(under('freed'))],
      ['allocated here', await stackIn(under('allocated'))],
    ],
  };
}

function faultIn(report: string): Pick<FaultReport, 'kind' | 'text'> | undefined {
  const kind = KINDS.find(([words]) => words.test(report))?.[1];
  if (kind) return faultOf(kind);
  const isWrite = /^WRITE/m.test(report);
  const [, distance, side = '', size, global, globalSize] =
    /located (\d+) bytes (after|before|to the \w+ of) (?:(\d+)-byte region|global variable '(.*?)' .* of size (\d+))/.exec(
      report,
    ) ?? [];
  // So far from the nearest variable, the program may have meant any other.
  if (report.includes('use-after-poison') || (global && Number(distance) > 16)) return outsideGlobal(isWrite);
  if (side) {
    const what = global
      ? `${global}, which has ${plural(Number(globalSize), 'byte')}`
      : `a block of ${plural(Number(size), 'byte')}`;
    return outOfBounds(isWrite, Number(distance), /after|right/.test(side), what);
  }
  const [, start, end, local, offset] =
    /\[(\d+), (\d+)\) '(.*?)'.* <== Memory access at offset (\d+)/.exec(report) ?? [];
  if (!local) return undefined;
  const isAfter = Number(offset) >= Number(start);
  const away = isAfter ? Math.max(0, Number(offset) - Number(end)) : Number(start) - Number(offset);
  return outOfBounds(
    isWrite,
    away,
    isAfter,
    `${local}, which has ${plural(Number(end) - Number(start), 'byte')}`,
  );
}
