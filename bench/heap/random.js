/** Random whole numbers below a bound: the same as glibc.c draws, so that every allocator gets the same calls. */
export function generator() {
  const state = Int32Array.of(1);
  return (bound) => {
    let bits = state[0];
    bits ^= bits << 13;
    bits ^= bits >>> 17;
    bits ^= bits << 5;
    state[0] = bits;
    return (bits >>> 2) % bound;
  };
}
