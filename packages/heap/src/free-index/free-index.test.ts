import { expect, test } from 'vitest';
import { SizeIndex } from '../core/size-index.ts';
import { Random } from '../reference/base/random.ts';
import { pick } from '../testing/linear-model.ts';
import { FreeIndex, NONE } from './free-index.ts';

// Enough holes for a tree of three levels, which then shrinks to nothing and grows again.
test.each([1, 2 ** 33])('answers as a scan does, with numbers in units of %i', (unit) => {
  const random = new Random(unit % 1000);
  const index = new FreeIndex();
  const list = [];
  const same = (actual, expected) => actual === expected || expect(actual).toBe(expected);
  for (const target of [2500, 0, 1200, 0]) {
    while (list.length !== target) {
      const address = random.between(0, 999_999) * unit;
      const size = random.between(1, random.chance(95) ? 60 : 5000) * unit;
      const found = list.findIndex((hole) => hole.address >= address);
      const place = found < 0 ? list.length : found;
      const next = list[place];
      same(index.before(address), list[place - 1]?.address ?? NONE);
      same(
        index.after(address, size),
        list.find((h) => h.address > address && h.size >= size)?.address ?? NONE,
      );
      if (next && (next.address === address || random.chance(25))) {
        index.replace(next.address, address, size);
        list[place] = { address, size };
      } else if (random.chance(list.length < target ? 80 : 20)) {
        index.add(address, size);
        list.splice(place, 0, { address, size });
      } else if (list.length > 0) index.remove(list.splice(random.between(0, list.length - 1), 1)[0].address);
      const policy = { fit: random.pick(['first', 'best', 'worst']), tie: random.pick(['first', 'last']) };
      same(index.find(size, policy.fit, policy.tie), pick(list, size, policy)?.address ?? NONE);
    }
    expect(index.positions().map((address) => ({ address, size: index.sizeAt(address) }))).toEqual(list);
    expect([index.count, index.total]).toEqual([target, list.reduce((sum, { size }) => sum + size, 0)]);
  }
});

test.each([3000, 2 ** 30 - 1])('SizeIndex answers as FreeIndex does, with positions up to %i', (highest) => {
  const random = new Random(1);
  const [index, general] = [new SizeIndex(), new FreeIndex()];
  const answers = (of, position, size) =>
    [
      of.before(position),
      of.after(position),
      of.largest,
      of.smallest,
      of.count,
      of.total,
      ...['best', 'worst'].map((fit) => of.find(size, fit, 'first')),
    ].join();
  for (const target of [1500, 0, 700, 0]) {
    while (general.count !== target) {
      const position = random.between(0, random.chance(50) ? highest : 2000);
      const size = random.between(1, random.chance(95) ? 30 : 100_000);
      const next = general.after(position - 1);
      const [replaces, adds] = [
        next === position || random.chance(25),
        random.chance(general.count < target ? 80 : 20),
      ];
      for (const each of [index, general]) {
        if (next !== NONE && replaces) each.replace(next, position, size);
        else if (adds) each.add(position, size);
        else if (each.count > 0) each.remove(next === NONE ? each.before(position) : next);
      }
      const [actual, expected] = [index, general].map((each) => answers(each, position + 1, size));
      if (actual !== expected) expect(actual).toBe(expected);
    }
  }
});
