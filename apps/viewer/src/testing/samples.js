/** Scripts and classes of any size, the same each time. Plain JavaScript, as the benchmark uses them too. */

function seeded(seed) {
  let state = seed;
  return (below) => {
    state = (state * 48_271) % 2_147_483_647;
    return state % below;
  };
}

/** Allocates and frees at random, with up to `live` blocks at one time. */
export function churn(init, steps, live, largest = 60) {
  const random = seeded(7);
  const held = new Set();
  const lines = Array.from({ length: steps - 1 }, () => {
    const name = `b${random(live)}`;
    if (held.delete(name)) return `free ${name}`;
    held.add(name);
    return `alloc ${name} ${1 + random(largest)}`;
  });
  return `${[init, ...lines].join('\n')}\n`;
}

export function quoteChurn(steps, live) {
  const random = seeded(7);
  let held = 0;
  const lines = Array.from({ length: steps }, () => {
    if (random(2 * live) < held) return `:remove:${1 + random(held--)}`;
    held++;
    return `Author ${random(1000)}:${'word '.repeat(random(12))}end`;
  });
  return `${lines.join('\n')}\n`;
}

/** The submissions over and over, under new ids. */
export const enlarged = (results, size) => ({
  ...results,
  submissions: Array.from({ length: size }, (_, at) => ({
    ...results.submissions[at % results.submissions.length],
    id: `sample-${at + 1}`,
  })),
});
