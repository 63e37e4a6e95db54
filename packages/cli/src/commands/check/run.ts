import { randomInt } from 'node:crypto';
import {
  checkWork,
  debugWork,
  formatFeedback,
  GraderError,
  InputError,
  printable,
  type SubmissionResult,
} from '@mm/grader';
import { OWN_BUNDLE, PROGRAM_NAME } from '../../inputs/bundle.ts';
import { loadPages } from '../../pages/pages.ts';
import { JUNIT_REPORT, requireReplaceable, savePage } from '../../pages/save-page.ts';
import { paint, print, toJson, warn } from '../../terminal/output.ts';
import { IS_GITHUB_ACTIONS } from '../../terminal/workflow-commands.ts';
import { wrapperFor } from '../../terminal/wrap.ts';
import { formatAnnotations } from './annotations.ts';
import { formatJUnit } from './junit.ts';
import { withLocalPaths } from './local-paths.ts';
import { type Target, targetInBundle, targetOf } from './target.ts';
import { watch } from './watch.ts';

interface Options {
  only?: string[];
  verbose?: boolean;
  json?: boolean;
  html?: string | true;
  junit?: string;
  watch?: boolean;
  debug?: string | true;
  explore?: boolean;
  seed?: string;
  keepGoing?: boolean;
  explain: boolean;
  sandbox: boolean;
}

/** Failures beyond these are listed, but not shown in full. */
const DETAILS = 3;

export const run = async (
  name: string | undefined,
  path: string | undefined,
  options: Options,
): Promise<number> => check(await targetOf(name, path), options);

export const runInBundle = async (path: string | undefined, options: Options): Promise<number> =>
  check(await targetInBundle(OWN_BUNDLE ?? '.', path), options);

async function check({ assignment, path, command }: Target, options: Options): Promise<number> {
  const explore = options.seed ?? (options.explore ? `${randomInt(1e9)}` : undefined);
  const { only, explain, debug, junit } = options;
  const sandbox = options.sandbox ? 'preferred' : 'off';
  if (debug !== undefined) {
    const scope = debug === true ? { stopEarly: !options.keepGoing } : { only: [debug] };
    await debugWork(assignment, path, { ...scope, explore, sandbox, warn });
    return 0;
  }
  const shape = { paint, details: only?.length ?? DETAILS, short: !only && !options.verbose };
  const page = options.html === true ? 'mm-feedback.html' : options.html;
  if (page !== undefined) requireReplaceable(page);
  if (junit !== undefined) requireReplaceable(junit, JUNIT_REPORT);

  async function checkOnce(): Promise<number> {
    const results = await checkWork(assignment, path, {
      only,
      explore,
      explain,
      sandbox,
      warn,
      command,
      // A program that reads the JSON or the XML expects every test, and someone who names tests wants all of those.
      stopEarly: !(options.keepGoing || options.json || junit || only),
    });
    const result = withLocalPaths(
      results.submissions[0] as SubmissionResult,
      results.workFolder,
      assignment.folder,
    );
    if (options.json) print(toJson(results, 2));
    if (junit !== undefined) savePage(junit, formatJUnit(assignment.name, result), JUNIT_REPORT);
    if (result.status === 'grader-error') throw new GraderError(result.reason);
    if (result.status === 'unreadable') {
      for (const { kind, text } of result.notes ?? [])
        if (kind !== 'not-graded') warn(`${PROGRAM_NAME}: ${text}`);
      throw new InputError(`${path}: ${result.reason}`);
    }
    if (!options.json) {
      const feedback = formatFeedback(result, { ...shape, wrap: await wrapperFor(process.stdout) });
      print((feedback + debugHint(result, explore)).trimEnd());
    }
    // The runner reads both streams, and stdout may have to stay JSON.
    if (IS_GITHUB_ACTIONS)
      for (const line of formatAnnotations(result, process.env.GITHUB_WORKSPACE))
        process[options.json ? 'stderr' : 'stdout'].write(`${line}\n`);
    if (explore !== undefined)
      (options.json ? warn : print)(
        printable(`Seed ${explore}: add --seed ${explore} to run these scripts again.`),
      );
    if (page !== undefined) {
      savePage(page, loadPages().feedback({ ...results, submissions: [result] }, formatFeedback(result)));
      warn(`Wrote ${page}. Open it in a browser.`);
    }
    const unjudged = result.tests.find(({ pending }) => pending);
    if (unjudged) throw new GraderError(`${unjudged.name} could not be judged, so its points are pending`);
    return losesPoints(result) ? 1 : 0;
  }

  return options.watch ? watch(path, checkOnce, [page ?? [], junit ?? []].flat()) : checkOnce();
}

/** A line for the first cause that is a crash or a memory error in C or C++. */
function debugHint({ causes = [], tests }: SubmissionResult, seed?: string): string {
  const index = causes.findIndex(
    ({ fault, tests: [first] }) =>
      /\.(c|cc|cpp|cxx|c\+\+|h|hpp)$/.test(fault?.stack[0]?.file ?? '') &&
      tests.some(({ name, verdict }) => name === first && verdict !== 'timeout'),
  );
  const again = seed === undefined ? '' : `--seed ${seed} `;
  const hint = `To see cause ${index + 1} in a debugger, add ${again}--debug ${causes[index]?.tests[0]}`;
  return index < 0 ? '' : `${paint.dim(printable(hint))}\n`;
}

/** Missing extra credit is no failure, unless nothing else was asked for. */
function losesPoints({ status, tests, items, adjustments }: SubmissionResult): boolean {
  const counted = tests.some(({ extra }) => !extra) ? tests.filter(({ extra }) => !extra) : tests;
  return (
    status !== 'graded' ||
    counted.some(({ verdict, dropped }) => verdict !== 'pass' && !dropped) ||
    items.some(({ points, maxPoints }) => points !== null && points < maxPoints) ||
    adjustments.length > 0
  );
}
