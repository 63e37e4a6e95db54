/** What is known about one failing run. Each clue is a key: two runs share a clue when their keys are equal. */
export interface Clues {
  /** Shared by a test's run and the small input that was shrunk from it. */
  readonly input: string;
  /** The small input itself, with how the run on it ends. */
  readonly smallInput?: string;
  /** Where it crashed or hung, and how. */
  readonly stoppingPlace?: string;
  /** Where a memory error starts, which may be far from where it shows. */
  readonly memoryError?: string;
  /** The name of a known mistake. */
  readonly mistake?: string;
  /** Known mistakes that would not fail where this run does. */
  readonly ruledOut?: readonly string[];
  /** The line of an edit that makes this run pass. */
  readonly repair?: string;
  /** The call after which the state is first wrong, with the kind of difference that shows it. */
  readonly faultyCall?: string;
  /** What the failure looks like from outside. */
  readonly symptom: string;
  /** Set for a test that there was no budget to run again, so that its symptom is all that is known. */
  readonly isUnexamined?: boolean;
}

interface Rule {
  /** A `proof` of one cause always merges. A `likeness` merges only where nothing speaks against it. */
  readonly strength: 'proof' | 'likeness';
  readonly key: (clues: Clues) => string | undefined;
}

/** In the order in which they apply. */
const RULES: Record<string, Rule> = {
  sameInput: { strength: 'proof', key: ({ input }) => input },
  sameSmallInput: { strength: 'proof', key: ({ smallInput }) => smallInput },
  sameStoppingPlace: { strength: 'proof', key: ({ stoppingPlace }) => stoppingPlace },
  sameMemoryError: { strength: 'proof', key: ({ memoryError }) => memoryError },
  sameKnownMistake: { strength: 'proof', key: ({ mistake }) => mistake },
  sameRepair: { strength: 'proof', key: ({ repair }) => repair },
  sameFaultyCall: { strength: 'likeness', key: ({ faultyCall }) => faultyCall },
  sameSymptom: {
    strength: 'likeness',
    key: ({ symptom, stoppingPlace }) => (stoppingPlace ? undefined : symptom),
  },
};

/** Sorts failing runs into causes. This is the only place that decides whether two failures have the same one. */
export function cluster<T extends Clues>(failures: readonly T[]): T[][] {
  let groups = failures.filter(({ isUnexamined }) => !isUnexamined).map((failure) => [failure]);
  for (const rule of Object.values(RULES)) groups = mergeBy(rule, groups);
  for (const failure of failures.filter(({ isUnexamined }) => isUnexamined)) {
    // If two causes look like this, it could be either, so it is put down to neither.
    const [only, another] = groups.filter((group) =>
      group.some(({ symptom }) => symptom === failure.symptom),
    );
    if (!another) only?.push(failure);
  }
  return groups.map((group) => group.toSorted((a, b) => failures.indexOf(a) - failures.indexOf(b)));
}

function mergeBy<T extends Clues>({ strength, key }: Rule, groups: readonly T[][]): T[][] {
  const merged: T[][] = [];
  for (const group of groups) {
    const keys = valuesOf(group, key);
    const alike = merged.filter((other) => [...valuesOf(other, key)].some((each) => keys.has(each)));
    const partners =
      strength === 'proof' ? alike : alike.filter((other) => !areKnownToDiffer(group, other)).slice(0, 1);
    const [first, ...rest] = partners;
    if (first) first.push(...rest.flat(), ...group);
    else merged.push([...group]);
    for (const absorbed of rest) merged.splice(merged.indexOf(absorbed), 1);
  }
  return merged;
}

/** Two names are two mistakes, as two faulty calls are. And a name is not put on a failure that its mistake would not cause. */
function areKnownToDiffer(one: readonly Clues[], other: readonly Clues[]): boolean {
  const namesOf = (group: readonly Clues[]) => valuesOf(group, ({ mistake }) => mistake);
  const rulesOut = (group: readonly Clues[], names: Set<string>) =>
    group.some(({ ruledOut = [] }) => ruledOut.some((name) => names.has(name)));
  const [names, otherNames] = [namesOf(one), namesOf(other)];
  const [calls = [], otherCalls = []] = [one, other].map((group) => [
    ...valuesOf(group, ({ faultyCall }) => faultyCall),
  ]);
  const haveOtherCalls =
    calls.length > 0 && otherCalls.length > 0 && !calls.some((call) => otherCalls.includes(call));
  return (
    haveOtherCalls ||
    (names.size > 0 && otherNames.size > 0) ||
    rulesOut(one, otherNames) ||
    rulesOut(other, names)
  );
}

const valuesOf = (group: readonly Clues[], key: Rule['key']): Set<string> =>
  new Set(group.flatMap((clues) => key(clues) ?? []));
