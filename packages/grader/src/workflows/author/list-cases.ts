import { USUAL } from '../../assignment/test-schema.ts';
import type { UnitTests } from '../../assignment/unit-tests.ts';
import type { Entry } from '../../execute/judges/report-entry.ts';
import { readReport } from '../../execute/judges/unit-report.ts';
import { buildLimits } from '../../execute/limits.ts';
import type { Program } from '../../execute/program.ts';
import { describeEnding } from '../../model/ending.ts';
import { InputError } from '../../model/errors.ts';
import { tail } from '../../model/text/excerpt.ts';
import { frameworkOf } from '../../select/frameworks/frameworks.ts';

/** The framework itself lists them, so that cases made by macros or parameters are found too. */
export async function listCases(program: Program, { framework }: UnitTests, hidden: boolean) {
  const { config } = program.assignment;
  const known = frameworkOf(config);
  // Any other framework is given no argument, and runs its whole suite.
  const input = {
    ...USUAL,
    script: Buffer.alloc(0),
    hasNoScript: true,
    hidden,
    args: known ? [known.list] : [],
  };
  const run = await program.run(input, { collect: 'reports', limits: buildLimits(config) });
  const said = tail(run.stderr.length > 0 ? run.stderr : run.stdout, 30, 3000);
  if (run.stage === 'setup') throw new InputError(`the hidden tests do not build\n${said}`.trimEnd());
  const entries = readReport(framework, run.files);
  const broken = known && entries.find(({ status }) => status === 'failed');
  if (broken)
    throw new InputError(
      `${broken.case.replace(/::$/, '')}: ${broken.message}\n${await logOf(program, hidden)}`.trimEnd(),
    );
  if (run.ending.kind !== 'exit' || (entries.length === 0 && run.ending.status !== 0))
    throw new InputError(`listing the cases ${describeEnding(run.ending)}\n${said}`.trimEnd());
  return new Map<string, Entry>(entries.map((entry) => [entry.case, entry]));
}

const logOf = async (program: Program, hidden: boolean) =>
  tail((await ((hidden && program.forHidden()) || program).build.outcome()).stderr, 30, 3000);
