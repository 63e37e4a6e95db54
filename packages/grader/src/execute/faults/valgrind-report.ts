import { plural } from '../../model/text/excerpt.ts';
import { faultOf, outOfBounds } from './kinds.ts';
import type { FaultReport, RawFrame } from './own-code.ts';

/** The headings in a report that have a stack under them, and what happened there. */
const EARLIER = [
  [/free'd$/, 'freed here'],
  [/created by a heap allocation/, 'allocated here and never set'],
  [/created by a stack allocation/, 'a local variable of this function, never set'],
  [/alloc'd( at)?$/, 'allocated here'],
] as const;

export const isLeak = (report: string): boolean => / in loss record /.test(report);

export const numberIn = (digits = '0'): number => Number(digits.replaceAll(',', ''));

/** Reads one report of valgrind's memcheck, from its title on. */
export function readValgrindReport(report: string): FaultReport {
  const [first = '', ...rest] = report.split(/^(?= {0,2}\S)/m);
  return {
    ...kindOf(report),
    stack: stackIn(first),
    earlier: rest.flatMap((part) => {
      const note = EARLIER.find(([heading]) => heading.test(part.split('\n')[0] ?? ''))?.[1];
      return note ? [[note, stackIn(part)] as const] : [];
    }),
  };
}

const stackIn = (text: string): RawFrame[] =>
  [...text.matchAll(/^ +(?:at|by) 0x\w+: (.*) \((.+):(\d+)\)$/gm)].map(([, name = '', path = '', line]) => ({
    name: name.replace(/\(.*/, ''),
    path,
    line: Number(line),
  }));

function kindOf(report: string): Omit<FaultReport, 'stack'> {
  if (isLeak(report)) {
    const [, bytes, blocks] = /^([\d,]+) .*bytes in ([\d,]+) blocks/.exec(report) ?? [];
    const size = `${plural(numberIn(bytes), 'byte')} in ${plural(numberIn(blocks), 'block')}`;
    return { kind: 'leak', text: `What is allocated here is never freed: ${size}.` };
  }
  const wasFreed = /inside a block of size [\d,]+ free'd/.test(report);
  if (/^(Invalid|Mismatched) free/.test(report))
    return faultOf(wasFreed && /is 0 bytes inside/.test(report) ? 'double-free' : 'bad-free');
  if (/^.*uninitialised/.test(report)) return faultOf('never-set');
  if (/^.*overlap/.test(report)) return faultOf('overlapping-copy');
  if (/^Jump to the invalid/.test(report)) return faultOf('bad-jump');
  if (wasFreed) return faultOf('use-after-free');
  const [, distance, side, size] =
    /is ([\d,]+) bytes (after|before) a block of size ([\d,]+) alloc'd/.exec(report) ?? [];
  if (side) {
    const block = `a block of ${plural(numberIn(size), 'byte')}`;
    return outOfBounds(/^Invalid write/.test(report), numberIn(distance), side === 'after', block);
  }
  if (/below stack pointer/.test(report)) return faultOf('use-after-return');
  if (/^Invalid|unaddressable/.test(report))
    return faultOf(/Address 0x[\da-f]{1,3} /.test(report) ? 'null-pointer' : 'bad-pointer');
  return { kind: 'memory-error', text: `${report.split('\n')[0]?.slice(0, 200)}.` };
}
