/** The hole that a scan of the list picks. */
export function pick(holes, need, { fit, tie }) {
  let chosen = null;
  for (const hole of holes) {
    if (hole.size < need) continue;
    if (fit === 'first') return hole;
    const better = !chosen || (fit === 'best' ? hole.size < chosen.size : hole.size > chosen.size);
    if (better || (tie === 'last' && hole.size === chosen.size)) chosen = hole;
  }
  return chosen;
}

/** A free list in address order, kept the plain way. With size 0 and `grow`, it is a heap under a break. */
export class LinearHeap {
  used = new Map();

  constructor(size, policy) {
    this.size = size;
    this.policy = policy;
    this.holes = size > 0 ? [{ address: 0, size }] : [];
  }

  allocate(size, fit = this.policy.fit) {
    const hole = pick(this.holes, size, { ...this.policy, fit });
    if (!hole) return null;
    hole.size -= size;
    const address = this.policy.cut === 'low' ? hole.address : hole.address + hole.size;
    if (this.policy.cut === 'low') hole.address += size;
    this.holes = this.holes.filter((each) => each.size > 0);
    this.used.set(address, size);
    return address;
  }

  grow(size) {
    this.used.set(this.size, size);
    this.size += size;
    return this.size - size;
  }

  free(address) {
    const hole = release(this, address);
    this.holes = [...this.holes, hole].sort(byAddress);
    return hole;
  }

  trim(hole) {
    if (hole.address + hole.size === this.size) this.size -= this.holes.pop().size;
  }

  compact() {
    const moves = [];
    const used = new Map();
    let end = 0;
    for (const [before, size] of [...this.used].sort(([a], [b]) => a - b)) {
      if (before !== end) moves.push({ before, after: end });
      used.set(end, size);
      end += size;
    }
    this.used = used;
    this.holes = end < this.size ? [{ address: end, size: this.size - end }] : [];
    return moves;
  }

  blocks(header) {
    const used = [...this.used].map(([address, size]) => ({ address, size, header, free: false }));
    return [...used, ...this.holes.map((hole) => ({ ...hole, header, free: true }))].sort(byAddress);
  }
}

/** The word heap, whose freed blocks go to the front. Addresses are those of the length words. */
export class LinearWordHeap extends LinearHeap {
  allocate(need) {
    this.moves = [];
    if (this.holes.reduce((sum, { size }) => sum + size, 0) < need) return null;
    if (!pick(this.holes, need, this.policy)) this.#mergeAll();
    if (!pick(this.holes, need, this.policy)) this.moves = this.compact();
    const hole = pick(this.holes, need, this.policy);
    if (hole.size - need > 1) return super.allocate(need);
    this.holes = this.holes.filter((each) => each !== hole);
    this.used.set(hole.address, hole.size);
    return hole.address;
  }

  free(address) {
    const hole = release(this, address);
    this.holes.unshift(hole);
  }

  #mergeAll() {
    const merged = [];
    for (const hole of this.holes.sort(byAddress)) {
      const last = merged.at(-1);
      if (last && last.address + last.size === hole.address) last.size += hole.size;
      else merged.push(hole);
    }
    this.holes = merged;
  }
}

/** Takes a block, and the neighbours that it joins, off the books. Returns the hole that they make. */
function release(heap, address) {
  const size = heap.used.get(address);
  const { merge } = heap.policy;
  const left =
    ['both', 'left', 'either'].includes(merge) && heap.holes.find((h) => h.address + h.size === address);
  const joinsRight = merge === 'either' ? !left : ['both', 'right'].includes(merge);
  const right = joinsRight && heap.holes.find((hole) => hole.address === address + size);
  heap.used.delete(address);
  heap.holes = heap.holes.filter((hole) => hole !== left && hole !== right);
  return {
    address: left ? left.address : address,
    size: size + (left ? left.size : 0) + (right ? right.size : 0),
  };
}

const byAddress = (a, b) => a.address - b.address;
