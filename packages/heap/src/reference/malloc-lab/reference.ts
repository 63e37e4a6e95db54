import { LineError } from '../../core/line-error.ts';
import type { Calls } from '../../trace/formats/format.ts';
import { RepReader } from '../../trace/formats/rep.ts';
import { Simulation } from '../../trace/simulation.ts';
import type { Reference } from '../base/define-reference.ts';
import { Random } from '../base/random.ts';
import { PROBES } from './probes.ts';
import { checkSettings } from './settings.ts';
import { edges, SHAPES } from './shapes.ts';

/** With more live bytes than this, a right allocator could run out of its 20 MiB. */
const MAX_LIVE_BYTES = 16 * 2 ** 20;

const linesOf = (script: string) =>
  script
    .split(/\r\n?|\n/)
    .map((line) => line.trim())
    .filter(Boolean);
const scriptOf = (lines: Iterable<string>) => [...lines].map((line) => `${line}\n`).join('');

function replay(script: string, calls: Calls): void {
  const reader = new RepReader(calls);
  for (const [index, line] of linesOf(script).entries()) reader.read(line, index + 1);
}

/** Where blocks go is open, so the driver only says whether every rule was kept. Any lines of a trace are a trace. */
export const mallocLabReference: Reference = {
  run: () => 'ok\n',
  generate: (seed, index = seed) => scriptOf(SHAPES[index % SHAPES.length]?.(new Random(seed)) ?? []),
  generateEdges: (seed) => scriptOf(edges(new Random(seed))),
  mistakes: [],
  probes: PROBES,
  driverReadsSettings: true,

  isFair(script) {
    const sizes = new Map<number, number>();
    let [live, peak] = [0, 0];
    const set = (id: number, size: number, old = sizes.get(id) ?? 0) => {
      live += size - old;
      peak = Math.max(peak, live);
      sizes.set(id, size);
    };
    try {
      replay(script, {
        allocate: (id, size) => set(id, size, 0),
        reallocate: (_, id, size) => set(id, size),
        free: (id) => set(id, 0),
      });
    } catch (error) {
      if (error instanceof LineError) return false;
      throw error;
    }
    return peak <= MAX_LIVE_BYTES;
  },

  /** When a block's allocation is dropped, its first realloc takes that place, and a bare free goes too. */
  without(script, dropped) {
    const live = new Set<string>();
    const kept = script.split('\n').flatMap((line, index) => {
      const [kind, id] = line.trim().split(/\s+/);
      if (dropped.has(index) || !id) return [];
      if (kind === 'f') return live.delete(id) ? line : [];
      const adjusted = live.has(id) ? line : line.replace('r', 'a');
      live.add(id);
      return adjusted;
    });
    return scriptOf(kept);
  },

  *simplify(script) {
    const lines = linesOf(script).map((line) => line.split(/\s+/));
    const ids = [...new Set(lines.map(([, id]) => id))];
    const written = (some: (string | number | undefined)[][]) =>
      scriptOf(some.map((words) => words.join(' ').trim()));
    yield written(lines.map(([kind, id, size]) => [kind, ids.indexOf(id), size]));
    for (const size of new Set(lines.length <= 40 ? lines.map(([, , size]) => Number(size)) : [])) {
      // A bug often rests on what a size leaves over 8.
      for (const smaller of [1, size % 8 || 8, size - 8 * Math.floor(size / 16)].filter(
        (each) => each < size,
      ))
        yield written(lines.map(([kind, id, own]) => [kind, id, Number(own) === size ? smaller : own]));
    }
  },

  baselines(script) {
    const simulation = new Simulation();
    simulation.reuse = 'leaks';
    replay(script, simulation);
    const heaps = simulation.heaps.filter(({ fit, size }) => fit !== 'worst' && size > 0);
    return Object.fromEntries(
      heaps.map(({ fit, size }) => [
        `${fit} fit`,
        { utilisation: Math.round((1e4 * simulation.peakLiveBytes) / size) / 100 },
      ]),
    );
  },
};

/** Traces are the same under any settings, which only the driver reads. A bad one throws a RangeError whose `setting` is its key. */
export function mallocLabReferenceWith(settings: Readonly<Record<string, unknown>>): Reference {
  checkSettings(settings);
  return mallocLabReference;
}
