import type { Cause, FormattingKind, Group, SubmissionResult } from '../model/results.ts';

/** A large class has a pair with the same wrong output for nearly every test, so only the largest groups are kept. */
const MAX_OUTPUT_GROUPS = 20;

const FORMATTING: Record<FormattingKind, string> = {
  'final-newline': 'Only the final newline differs.',
  'line-endings': 'Only the line endings differ.',
  spacing: 'Only the spacing differs.',
  'letter-case': 'Only upper and lower case differ.',
  digits: 'Only the number of digits differs.',
  'extra-text': 'The answer is right, with extra text.',
  wording: 'The values are right, in other words.',
};

/** The class by cause and by identical wrong output, the largest group first. */
export function groupStudents(submissions: readonly SubmissionResult[]): Group[] {
  return largestFirst([...byCause(submissions), ...byOutput(submissions)]);
}

/** A student counts once in a group, however many of their causes fit it. */
function byCause(submissions: readonly SubmissionResult[]): Group[] {
  const groups = new Map<string, Group>();
  for (const { id, causes = [] } of submissions) {
    for (const [key, empty] of causes.flatMap(groupsFor)) {
      const group = groups.get(key) ?? empty;
      groups.set(key, group);
      if (group.students.at(-1) !== id) group.students.push(id);
    }
  }
  return [...groups.values()];
}

/** The groups that a cause belongs in, each with no students yet, and a key that identifies it. */
function groupsFor({ mistake, summary, formatting, forgivenBy, fault, call }: Cause): [string, Group][] {
  const groups: Group[] = [];
  if (mistake) groups.push({ kind: 'mistake', name: mistake, summary, students: [] });
  if (formatting)
    groups.push({
      kind: 'formatting',
      name: formatting,
      summary: FORMATTING[formatting],
      forgivenBy,
      students: [],
    });
  if (fault) groups.push({ kind: 'fault', name: fault.kind, students: [] });
  if (call?.function) groups.push({ kind: 'function', name: call.function, students: [] });
  return groups.map((group) => [JSON.stringify({ ...group, summary: undefined }), group]);
}

/** Two or more students who print the same wrong output. Tests on which the very same students agree share a group. */
function byOutput(submissions: readonly SubmissionResult[]): Group[] {
  const outputs = new Map<string, { test: string; students: string[] }>();
  for (const { id, tests } of submissions) {
    for (const { name, scriptName, outputHash } of tests) {
      if (!outputHash) continue;
      const key = JSON.stringify([name, scriptName, outputHash]);
      const output = outputs.get(key) ?? { test: name, students: [] };
      outputs.set(key, output);
      output.students.push(id);
    }
  }
  const groups = new Map<string, Group & { kind: 'output' }>();
  for (const { test, students } of outputs.values()) {
    if (students.length < 2) continue;
    const key = JSON.stringify(students);
    groups.set(key, { kind: 'output', tests: [...(groups.get(key)?.tests ?? []), test], students });
  }
  return largestFirst([...groups.values()]).slice(0, MAX_OUTPUT_GROUPS);
}

const largestFirst = (groups: Group[]) => groups.sort((a, b) => b.students.length - a.students.length);
