// Times one student's commands. Usage: node bench/checking.js [--against CHECKOUT] [solutions] [loops] [stream]
// CHECKOUT is another version of mm, built, which then checks its own solutions.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { fixtures, medians, mm, peakMiB, report, runParts, seconds, work } from './timing.js';

const { values, positionals } = parseArgs({
  options: { against: { type: 'string' } },
  allowPositionals: true,
});

function solutions() {
  for (const name of ['quotedb', 'stack-heap', 'sbrk-malloc', 'checked-malloc', 'kallocator']) {
    const check = (root) => () =>
      seconds(
        process.execPath,
        resolve(root, 'packages/cli/bin/mm.js'),
        'check',
        name,
        resolve(root, 'fixtures', name, 'solution'),
      );
    const ways = {
      this: check(join(fixtures, '..')),
      ...(values.against && { other: check(values.against) }),
    };
    report(`mm check ${name}, median of 5`, medians(5, ways), values.against ? 'other' : 'this');
  }
}

function loops() {
  const right = join(fixtures, 'kallocator/solution');
  const source = readFileSync(join(right, 'kallocator.c'), 'utf8');
  mkdirSync(join(work, 'loops'));
  writeFileSync(
    join(work, 'loops/kallocator.c'),
    source.replace(/^void ?\* ?kalloc\(.*\s*\{/m, '$& for (;;);'),
  );
  const ways = {
    right: () => mm('check', 'kallocator', right),
    'loops in kalloc': () => mm('check', 'kallocator', 'loops'),
  };
  report('A kallocator that loops, median of 3', medians(3, ways), 'right');
}

function stream() {
  writeFileSync(join(work, 'long.txt'), 'Owl:Who is there?\n:remove:1\n'.repeat(2_070_000));
  console.log(`\nmm quotedb on 58 MB: ${mm('quotedb', 'long.txt').toFixed(1)} s, ${peakMiB()} MiB`);
}

runParts([solutions, loops, stream], positionals);
