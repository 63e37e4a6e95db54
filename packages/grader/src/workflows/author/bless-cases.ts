import { isSeq, parseDocument, YAMLSeq } from 'yaml';
import type { Assignment } from '../../assignment/assignment.ts';
import { nameLike } from '../../assignment/list-tests.ts';
import { yamlText } from '../../assignment/parse-yaml.ts';
import { caseReader } from '../../assignment/read-case.ts';
import { USUAL } from '../../assignment/test-schema.ts';
import { exposedCases, splitCase, type UnitTests } from '../../assignment/unit-tests.ts';
import { CaseBatches } from '../../execute/judges/case-batches.ts';
import { describeFailure } from '../../execute/judges/describe-failure.ts';
import { judgeOutput } from '../../execute/judges/output-judge.ts';
import type { Program } from '../../execute/program.ts';
import { InputError } from '../../model/errors.ts';
import { someOf } from '../../select/paths.ts';
import { listCases } from './list-cases.ts';

interface Row {
  readonly name: string;
  readonly points: number;
  readonly hidden?: true;
  readonly case: string;
}

/** assignment.yaml with a row for each case that has none yet, or undefined if all have one. `program` is the solution. */
export async function withNewCases(
  program: Program,
  unitTests: UnitTests,
  warn?: (message: string) => void,
): Promise<Buffer | undefined> {
  const { files, config } = program.assignment;
  const visible = await listCases(program, unitTests, false);
  const all = program.plan.forHidden ? await listCases(program, unitTests, true) : visible;
  const found = new Map([...visible, ...all]);
  const gone = config.tests.filter((test) => test.case && !found.has(test.case)).map(({ name }) => name);
  if (gone.length > 0)
    throw new InputError(
      `the tests have no case for ${someOf(gone)}. Correct or remove that in assignment.yaml`,
    );

  const taken = new Set(config.tests.map(({ name }) => name.toLowerCase()));
  const rows = [...found.values()]
    .filter((entry) => !config.tests.some((test) => test.case === entry.case))
    .map(
      (entry): Row => ({
        name: freeName(splitCase(entry.case, unitTests.framework).name, taken),
        points: entry.points ?? 1,
        hidden: entry.hidden || !visible.has(entry.case) || undefined,
        case: entry.case,
      }),
    );
  const kept = await withoutSkipped(program, unitTests, rows, warn);
  const tests = [...config.tests, ...kept.map((row) => ({ ...row, hidden: row.hidden ?? false }))];
  if (tests.length === 0) throw new InputError('found no case to run in tests/visible/ or tests/hidden/');
  for (const message of exposedCases(files, tests, unitTests.framework)) warn?.(message);
  return kept.length > 0 ? withRows(files, kept) : undefined;
}

/** Nobody could earn the points of a case that the suite skips. One that the solution fails is kept, with a warning. */
async function withoutSkipped(
  program: Program,
  unitTests: UnitTests,
  rows: Row[],
  warn?: (message: string) => void,
) {
  const read = caseReader(program.assignment.files, unitTests);
  const tests = rows.map((row) =>
    read(
      { ...USUAL, ...row, hidden: row.hidden ?? false },
      (message) => new InputError(`${row.name}: ${message}`),
    ),
  );
  const batches = new CaseBatches(program);
  const skipped: string[] = [];
  const failed = new Map<string, string>();
  for (const [index, test] of tests.entries()) {
    const run = (await batches.runOf(test, () => tests.slice(index + 1))) ?? (await program.run(test));
    const fact = judgeOutput(run, test.expected);
    if (fact.kind === 'case-failed' && fact.outcome.status === 'skipped') skipped.push(test.name);
    else if (fact.kind !== 'passed') failed.set(test.name, describeFailure(fact, test.expected));
  }
  const [reason] = failed.values();
  if (reason)
    warn?.(
      `The solution fails ${someOf([...failed.keys()])}. Each case is run without the others. The first: ${reason}`,
    );
  if (skipped.length > 0) warn?.(`These cases are skipped, and get no row: ${someOf(skipped)}.`);
  return rows.filter(({ name }) => !skipped.includes(name));
}

/** A Java case loses its package and its parameters' types. */
function freeName(caseName: string, taken: Set<string>): string {
  const short = caseName.replace(/^(?:\w+\.)*([\w$]+)#(\w+).*/, '$1.$2').replace(/::|\//g, '.');
  const stem = nameLike(short).slice(0, 90) || 'case';
  let name = stem;
  for (let copy = 2; taken.has(name.toLowerCase()); copy++) name = `${stem}-${copy}`;
  taken.add(name.toLowerCase());
  return name;
}

/** Comments and the rows that are there stay as they are. */
function withRows(files: Assignment['files'], rows: readonly Row[]): Buffer {
  const document = parseDocument(yamlText(files.get('assignment.yaml') ?? Buffer.alloc(0)));
  const listed = document.get('tests');
  const tests = isSeq(listed) ? listed : new YAMLSeq();
  tests.flow = false;
  for (const row of rows) tests.add(document.createNode(row, { flow: true }));
  document.set('tests', tests);
  return Buffer.from(document.toString({ lineWidth: 0 }));
}
