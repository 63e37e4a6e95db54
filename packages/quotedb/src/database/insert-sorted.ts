/** Puts the item before the first one that it precedes, found by binary search. */
export function insertSorted<T>(list: T[], item: T, precedes: (item: T, listed: T) => boolean): void {
  let low = 0;
  let high = list.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (precedes(item, list[middle] as T)) high = middle;
    else low = middle + 1;
  }
  list.splice(low, 0, item);
}
