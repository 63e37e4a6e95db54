import { CheckedHeap } from '../../allocators/checked-heap.ts';
import { MAX_BYTES } from '../../core/arena.ts';
import type { CallSite } from '../../core/errors.ts';
import { orFault } from '../faults.ts';
import type { Line } from '../line.ts';
import { byteRegion, type Model, type Operation } from '../model.ts';
import { Names } from '../names.ts';

export const checkedMalloc: Model = (init, options) => {
  const settings = init.settings({ size: '5000', slots: '50' });
  const size = init.whole('size', settings.size, 1, MAX_BYTES);
  const slots = init.whole('slots', settings.slots, 1, MAX_BYTES);
  const heap = new CheckedHeap({ ...options, size, slots });
  const names = new Names();

  const allocate =
    (method: 'malloc' | 'calloc'): Operation =>
    (line, name, bytes) =>
      names.bind(line, name, () => {
        const result = orFault(options, () => heap[method](line.whole('the size', bytes), siteOf(line)));
        return typeof result === 'number' ? result : null;
      });

  const free = (line: Line, address: number | null) =>
    orFault(options, () => {
      heap.free(address, siteOf(line));
      if (address !== null) names.release(address);
      return 'ok';
    });

  return {
    operations: {
      'alloc NAME SIZE': allocate('malloc'),
      'calloc NAME SIZE': allocate('calloc'),
      'free NAME': (line, name) => free(line, names.addressOf(line, name)),
      'free-null': (line) => free(line, null),
      'free-outside': (line) => free(line, size),
      'free-inside NAME OFFSET': (line, name, word) => {
        const address = names.addressOf(line, name);
        const offset = line.whole('the offset', word);
        return address === null ? 'skipped' : free(line, address + offset);
      },
    },
    stats: () => heap.stats(),
    layout: () => [byteRegion(names.label(heap.blocks()))],
  };
};

const siteOf = (line: Line): CallSite => ({ file: 'script', line: line.number });
