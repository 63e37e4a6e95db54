/** A reporter that ends the run with why tests were skipped, which the default one keeps to itself. */
export const skipReasons = {
  onTestRunEnd(modules) {
    const counts = new Map();
    for (const test of modules.flatMap((module) => [...module.children.allTests('skipped')])) {
      const { note } = test.result();
      if (note) counts.set(note, (counts.get(note) ?? 0) + 1);
    }
    for (const [note, count] of counts) console.log(`${String(count).padStart(4)} skipped: ${note}`);
  },
};
