/** A malloc lab with just these traces, no checks, and by default no measures. */
export const onTraces = (assignment, traces, measures) => ({
  ...assignment,
  config: { ...assignment.config, measures, checks: [] },
  tests: traces.map((trace, index) => ({
    ...assignment.tests[index],
    more: undefined,
    script: Buffer.from(trace),
    hash: trace,
    baselines: undefined,
  })),
});
