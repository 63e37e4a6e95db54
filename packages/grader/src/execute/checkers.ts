import type { Assignment, Test } from '../assignment/assignment.ts';
import { configSchema, LANGUAGE_NAMES } from '../assignment/schema.ts';
import { GraderError, messageOf } from '../model/errors.ts';
import type { TestFact } from '../model/facts.ts';
import { type Files, filesUnder } from '../model/files.ts';
import { hashBytes } from '../model/hash.ts';
import { memoize } from '../model/memoize.ts';
import { rounded } from '../model/points.ts';
import { excerpt } from '../model/text/excerpt.ts';
import type { Machine } from '../sandbox/machine.ts';
import type { Outcome } from '../sandbox/protocol.ts';
import { LANGUAGES } from '../select/languages.ts';
import { matcher } from '../select/paths.ts';
import { SCRIPT } from '../select/plan.ts';
import { abnormalEnding } from './abnormal-ending.ts';
import { endOf, judge } from './judge.ts';
import { buildLimits, scratchBytes } from './limits.ts';
import { reportedIn } from './measure.ts';
import { succeeded } from './outcome.ts';
import type { Program } from './program.ts';
import { withProgram } from './with-program.ts';

const [OUTPUT, EXPECTED] = ['output.txt', 'expected.txt'];
const NOTHING = Buffer.alloc(0);

/** The verdict on an outcome, for which the test's checker is asked if it has one. */
export type Judge = (program: Program, test: Test, outcome: Outcome) => Promise<TestFact>;

/** Each checker is built once, and gets a new sandbox for every output. Whatever goes wrong with it is a GraderError. */
export function judgeFor(machine: Machine, assignment: Assignment): Judge {
  const { buildLimits: limitsOfBuild } = assignment.config;
  const config = {
    ...configSchema.parse({ name: 'checker', languages: LANGUAGE_NAMES }),
    tests: [],
    buildLimits: limitsOfBuild,
  };
  const limits = buildLimits(config);

  /** A script in a language that mm does not know is run by its first line. */
  const filesOf = memoize((name: string): Files => {
    const single = assignment.files.get(`checkers/${name}`);
    if (!single) return filesUnder(assignment.files, `checkers/${name}`);
    return new Map([
      [matcher(Object.values(LANGUAGES).flatMap(({ sources }) => sources))(name) ? name : 'run', single],
    ]);
  });

  const built = memoize((name: string) => {
    const asAssignment = { ...assignment, name: 'checker', config, tests: [], files: new Map() };
    return withProgram(machine, asAssignment, filesOf(name), async ({ program, build }) => {
      if (build.failure) throw new Error(`${build.failure}\n${build.log}`.trimEnd());
      return { plan: program.plan, tools: program.tools, files: await program.build.files() };
    });
  });

  async function ask(
    name: string,
    { script, inputs = new Map(), answer, writes = [] }: Test,
    outcome: Outcome,
  ) {
    const { plan, tools, files: own } = await built(name);
    const files = new Map([
      ...inputs,
      ...filesOf(name),
      ...own,
      [SCRIPT, script],
      [OUTPUT, outcome.stdout],
      [EXPECTED, answer?.stdout ?? NOTHING],
      ...writes.map((path) => [`output/${path}`, outcome.files.get(path) ?? NOTHING] as const),
      ...writes.map((path) => [`expected/${path}`, answer?.files?.get(path) ?? NOTHING] as const),
    ]);
    const argv = plan.run.execArgv({ ...plan.values, script: [SCRIPT], args: [OUTPUT, EXPECTED] });
    const said = await machine.withBox(tools, scratchBytes(config, [...files.values()]), (box) =>
      box.run({ argv, files, limits }),
    );
    if (!succeeded(said))
      throw new Error(
        `${abnormalEnding(said, limits)?.reason ?? `exited with status ${said.code}`}\n${endOf(said.stderr) ?? ''}`.trimEnd(),
      );
    const [line = '', first] = /^\s*(\S*)\s*/.exec(said.stdout.toString('latin1')) ?? [];
    if (!/^[\d.]+(e-\d+)?$/i.test(first ?? '') || !(Number(first) <= 1))
      throw new Error(
        `expected a number from 0 to 1 first in its output, got "${excerpt(said.stdout, 1, 60).split('\n')[0]}"`,
      );
    return {
      share: Number(first),
      message: excerpt(said.stdout.subarray(line.length), 20, 2000).trimEnd() || undefined,
    };
  }

  return async (program, test, outcome) => {
    const { checker, expected, writes } = test;
    const judged = judge(outcome, expected, program.limits(test), writes);
    const fact =
      judged.verdict === 'pass' && assignment.config.measures
        ? { ...judged, reported: reportedIn(outcome) }
        : judged;
    if (!checker || fact.verdict !== 'pass') return fact;
    const { share, message } = await ask(checker, test, outcome).catch((error) => {
      throw new GraderError(`the checker ${checker}, on ${test.name}: ${messageOf(error)}`);
    });
    if (share === 1) return fact;
    const { stdout, stderr } = outcome;
    const reason =
      share > 0
        ? `the checker gives ${rounded(Math.floor(rounded(share * 1000)) / 10)}% of the points`
        : 'the checker rejects the output';
    return {
      verdict: 'wrong-output',
      reason,
      share,
      message,
      stdout: endOf(stdout),
      stderr: endOf(stderr),
      stdoutHash: hashBytes(stdout),
    };
  };
}
