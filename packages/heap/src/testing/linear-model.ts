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
