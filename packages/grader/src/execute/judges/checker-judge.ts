import type { Assignment, Test } from '../../assignment/assignment.ts';
import { configSchema, LANGUAGE_NAMES } from '../../assignment/schema.ts';
import { GraderError, messageOf } from '../../model/errors.ts';
import { type Files, filesUnder } from '../../model/files.ts';
import { memoize } from '../../model/memoize.ts';
import type { TestFact } from '../../model/test-fact.ts';
import type { Machine } from '../../sandbox/machine.ts';
import { LANGUAGES } from '../../select/languages.ts';
import { matcher } from '../../select/paths.ts';
import { SCRIPT } from '../../select/plan.ts';
import type { Run } from '../launchers/launcher.ts';
import { buildLimits, scratchBytes } from '../limits.ts';
import { withProgram } from '../with-program.ts';
import { EXPECTED, OUTPUT, PROTOCOLS } from './checker-protocols.ts';
import { describeBuildFailure } from './describe-failure.ts';
import type { Judge } from './judge.ts';
import { judgeOutput, summarize } from './output-judge.ts';

const NOTHING = Buffer.alloc(0);

/** Asks the instructor's checker program. Each checker is built once, and gets a new sandbox for every output. */
export function checkerJudge(machine: Machine, assignment: Assignment): Judge {
  // A checker is built like a submission to an assignment that accepts any language.
  const config = {
    ...configSchema.parse({ name: 'checker', languages: LANGUAGE_NAMES }),
    tests: [],
    buildLimits: assignment.config.buildLimits,
  };
  const build = memoize((name: string) => {
    const sources = sourcesOf(assignment, name);
    const asAssignment = {
      ...assignment,
      name: 'checker',
      config,
      tests: [],
      allTests: [],
      files: new Map(),
    };
    return withProgram(machine, asAssignment, sources, async ({ program, build: { failure, log } }) => {
      if (failure) throw new Error(`${describeBuildFailure(failure)}\n${log}`.trimEnd());
      return {
        plan: program.plan,
        tools: program.tools,
        files: [...sources, ...(await program.build.files())],
      };
    });
  });

  async function askChecker(name: string, test: Test, run: Run) {
    const { script, inputs = new Map(), answer, writes = [], checkerArgs = [] } = test;
    const protocol = PROTOCOLS[test.checkerProtocol ?? 'mm'];
    const { plan, tools, files: own } = await build(name);
    const files = new Map([
      ...inputs,
      ...own,
      ...(protocol.files ?? []),
      [SCRIPT, script],
      [OUTPUT, run.stdout],
      [EXPECTED, answer?.stdout ?? NOTHING],
      ...writes.map((path) => [`output/${path}`, run.files.get(path) ?? NOTHING] as const),
      ...writes.map((path) => [`expected/${path}`, answer?.files?.get(path) ?? NOTHING] as const),
    ]);
    const argv = plan.run.execArgv({
      ...plan.values,
      script: [SCRIPT],
      args: [...protocol.args, ...checkerArgs],
    });
    const outcome = await machine.withBox(tools, scratchBytes(config, [...files.values()]), (box) =>
      box.run({ argv, files, limits: buildLimits(config), ...protocol.job }),
    );
    return protocol.readAnswer(outcome);
  }

  async function judgeTest(run: Run, test: Test): Promise<TestFact> {
    // A crash, a missing file or a wrong exit status fails without the checker's word.
    const fact = judgeOutput(run, test.expected, test.writes);
    if (fact.kind !== 'passed' || !test.checker) return fact;
    try {
      const { share, message } = await askChecker(test.checker, test, run);
      return share === 1 ? fact : { kind: 'rejected', run: summarize(run), share, message };
    } catch (error) {
      throw new GraderError(`the checker ${test.checker}, on ${test.name}: ${messageOf(error)}`);
    }
  }

  return (run, tests) => Promise.all(tests.map((test) => judgeTest(run, test)));
}

/** A checker is a folder or one file. A file in a language that mm does not know is run by its `#!` line. */
function sourcesOf({ files }: Assignment, name: string): Files {
  const single = files.get(`checkers/${name}`);
  if (!single) return filesUnder(files, `checkers/${name}`);
  const isKnown = matcher(Object.values(LANGUAGES).flatMap(({ sources }) => sources))(name);
  return new Map([[isKnown ? name : 'run', single]]);
}
