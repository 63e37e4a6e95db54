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
import { openAssignment } from '../../inputs/assignments.ts';
import { loadPages } from '../../pages/pages.ts';
import { requireReplaceable, savePage } from '../../pages/save-page.ts';
import { paint, print, toJson, warn } from '../../terminal/output.ts';
import { watch } from './watch.ts';

interface Options {
  only?: string[];
  verbose?: boolean;
  json?: boolean;
  html?: string | true;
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

export async function run(name: string, path: string, options: Options): Promise<number> {
  const assignment = await openAssignment(name);
  const explore = options.seed ?? (options.explore ? `${randomInt(1e9)}` : undefined);
  const { only, explain, debug } = options;
  const sandbox = options.sandbox ? 'preferred' : 'off';
  if (debug !== undefined) {
    const scope = debug === true ? { stopEarly: !options.keepGoing } : { only: [debug] };
    await debugWork(assignment, path, { ...scope, explore, sandbox, warn });
    return 0;
  }
  const shape = { paint, details: only?.length ?? DETAILS, short: !only && !options.verbose };
  const page = options.html === true ? 'mm-feedback.html' : options.html;
  if (page !== undefined) requireReplaceable(page);

  async function checkOnce(): Promise<number> {
    const results = await checkWork(assignment, path, {
      only,
      explore,
      explain,
      sandbox,
      warn,
      calledAs: name,
      // A program that reads the JSON expects a score, and someone who names tests wants all of those.
      stopEarly: !(options.keepGoing || options.json || only),
    });
    const [result] = results.submissions as [SubmissionResult];
    if (options.json) print(toJson(results, 2));
    if (result.status === 'grader-error') throw new GraderError(result.reason);
    if (result.status === 'unreadable') {
      for (const { kind, text } of result.notes ?? []) if (kind !== 'not-graded') warn(`mm: ${text}`);
      throw new InputError(`${path}: ${result.reason}`);
    }
    if (!options.json) process.stdout.write(formatFeedback(result, shape) + debugHint(result));
    if (explore !== undefined)
      (options.json ? warn : print)(
        printable(`Seed ${explore}: add --seed ${explore} to run these scripts again.`),
      );
    if (page !== undefined) {
      savePage(page, loadPages().feedback(results, formatFeedback(result)));
      warn(`Wrote ${page}. Open it in a browser.`);
    }
    const unjudged = result.tests.find(({ pending }) => pending);
    if (unjudged) throw new GraderError(`${unjudged.name} could not be judged, so its points are pending`);
    return losesPoints(result) ? 1 : 0;
  }

  return options.watch ? watch(path, checkOnce) : checkOnce();
}

/** A line for the first cause that is a crash or a memory error in C or C++. */
function debugHint({ causes = [], tests }: SubmissionResult): string {
  const index = causes.findIndex(
    ({ fault, tests: [first] }) =>
      /\.(c|cc|cpp|cxx|c\+\+|h|hpp)$/.test(fault?.stack[0]?.file ?? '') &&
      tests.some(({ name, verdict }) => name === first && verdict !== 'timeout'),
  );
  const hint = `To see cause ${index + 1} in a debugger, add --debug ${causes[index]?.tests[0]}`;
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
