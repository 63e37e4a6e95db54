import { expect, test } from 'vitest';
import { Run } from '../engine/run.ts';
import { scaleFor } from './scale.ts';

/** In a drawing 1,000 pixels wide. */
function widthsAt(index, model, script, which = 0) {
  const run = new Run({ model, text: script.replaceAll(';', '\n') });
  const region = run.at(index).regions[which];
  const { x } = scaleFor(region, region.blocks, run.reach[region.name], 1000);
  return region.blocks.map(({ address, size }) => Math.round(x(address + size) - x(address)));
}

test('blocks are drawn to scale', () => {
  expect(widthsAt(2, 'kallocator', 'init size=100;alloc a 20;alloc b 30')).toEqual([200, 300, 500]);
});

test('a huge untouched end is cut short, on a heap and on a stack', () => {
  expect(widthsAt(2, 'kallocator', 'init size=1000000;alloc a 1;alloc b 3')).toEqual([226, 678, 96]);
  expect(widthsAt(2, 'stack-heap', 'init stack=100000 heap=2;push 0;push 2', 1)).toEqual([96, 678, 226]);
});

test('the scale holds still from step to step, unless that would hide the early blocks', () => {
  expect(widthsAt(1, 'kallocator', 'init size=1000000;alloc a 1;alloc b 3')[0]).toBe(226);
  expect(widthsAt(1, 'kallocator', 'init size=1000000;alloc a 1;alloc b 900000')[0]).toBe(113);
  expect(widthsAt(1, 'sbrk-malloc', 'init;alloc a 8;alloc b 8')).toEqual([500]);
});
