import type { Probe } from '../mistakes/probe.ts';

/** Room for two links and two tags, with 64-bit pointers. */
const ROOMY = 32;

const enlarged = (script: string) =>
  script.replace(/^(\s*[ar]\s+\d+\s+)(\d+)/gm, (_, call, size) => call + Math.max(ROOMY, Number(size)));

/** Frees small blocks between others that are in use, so that each becomes a hole of its own, and then merges them. */
const AMONG_OTHERS = 'a 0 1\na 1 1\na 2 1\na 3 1\na 4 1\nf 1\nf 3\nf 2\nf 0\nf 4\na 5 1\n';

export const PROBES: readonly Probe[] = [
  {
    name: 'block-too-small',
    summary:
      'The allocator fails once very small blocks are freed, and not with larger ones. The smallest block needs room for all that a free block holds.',
    rule: 'Rules for blocks',
    signs: [{ script: AMONG_OTHERS, prints: /./ }],
    controls: [enlarged(AMONG_OTHERS), AMONG_OTHERS.replace(/^f.*\n/gm, '')],
    avoid: enlarged,
  },
];
