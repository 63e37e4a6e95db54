import { scriptsOf, type Test } from '../../assignment/assignment.ts';
import { judgeOne } from '../../execute/judges/judge.ts';
import { once } from '../../model/memoize.ts';
import type { FaultyCall } from '../../model/results.ts';
import { isFailure, verdictOf } from '../../model/test-fact.ts';
import { plural } from '../../model/text/excerpt.ts';
import { printable } from '../../model/text/visible.ts';
import { succeeded } from '../../sandbox/job.ts';
import { bytesOf, isReadable, linesOf, textOf, withScript } from '../observe/text.ts';
import type { Candidate } from '../repair/schemata.ts';
import { bestEdit, searchEdits, Trials } from '../repair/search.ts';
import type { Locator, Repair, Subject } from './locator.ts';

/** Finds a line on which a small edit makes real tests pass and breaks none. */
export function repair(subject: Subject): Locator {
  const { observer, scripts, facts } = subject;
  const trialsOnce = once(async () => {
    // The parser is loaded only for a submission that needs it.
    const { Schemata } = await import('../repair/schemata.ts');
    const schemata = await Schemata.open(observer.program);
    return schemata && new Trials(observer, schemata);
  });
  const quick = scripts.filter(
    ({ explain, checker, script }) => explain && !checker && isReadable(textOf(script)),
  );
  const passing = quick.filter(({ name }) => facts[name]?.kind === 'passed');
  const failing = quick.filter(({ name }) => isFailure(facts[name]));

  return async (run, { formatting, mistake, call, fault, scriptCount = 1 }) => {
    if (formatting || mistake?.isMissingFeature || run.mode.hasFullTime) return undefined;
    return observer.budget.allow('repair', async (hasLeft) => {
      const trials = await trialsOnce();
      // The build with all edits has another layout. If that alone hides the bug, every edit would seem to fix it.
      if (!trials || (await trials.passes(run.test))) return undefined;
      // The budget may not last for every line, so one at which the program was caught is tried first.
      const isCaughtAt = ({ edit }: Candidate) => Number(fault?.locations[0]?.line === edit.line);
      const candidates = (await candidatesFor(trials, run.test, call)).sort(
        (a, b) => isCaughtAt(b) - isCaughtAt(a),
      );
      const goal = { target: run.test, passing, failing, enough: Math.min(scriptCount, failing.length) };
      const best = bestEdit(await searchEdits(trials, candidates, goal, hasLeft), goal);
      const proved = best && (await prove(subject, best.candidate));
      return proved && { repair: { ...proved, isTied: best.isTied } };
    });
  };
}

/** The edits at the sites that the faulty call and its query ran, or else at all that the script ran. */
async function candidatesFor(trials: Trials, test: Test, call?: FaultyCall): Promise<Candidate[]> {
  const lines = linesOf(textOf(test.script));
  const countsOn = (some: string[]) => trials.counts(withScript(test, some.join(''), {}));
  const before = call ? await countsOn(lines.slice(0, call.scriptLine - 1)) : [];
  const after = await countsOn(
    call ? [...lines.slice(0, call.scriptLine), ...(call.query ? [`${call.query}\n`] : [])] : lines,
  );
  return trials.schemata.sites
    .filter((_, index) => (after[index] ?? 0) > (before[index] ?? 0))
    .flatMap((site) => site.edits.map((edit) => ({ site, edit })))
    .sort((a, b) => a.edit.rank - b.edit.rank);
}

/** Makes the edit in the source, builds that as the assignment does, and runs every visible test. */
async function prove(
  { observer, tests, facts, judge }: Subject,
  { site, edit }: Candidate,
): Promise<Repair | undefined> {
  const { plan, ownCode } = observer.program;
  const source = textOf(plan.files.get(site.path));
  const edited = source.slice(0, site.start) + edit.text + source.slice(site.end);
  const program = observer.program.variant(new Map([[site.path, bytesOf(edited)]]));
  const [frame] = ownCode.frames([{ path: site.path, line: edit.line, name: site.function }]);
  if (!frame || !succeeded(await program.build.outcome())) return undefined;

  const fixed: Test[] = [];
  for (const test of tests) {
    const scripts = scriptsOf([test]);
    const passedBefore = scripts.every(({ name }) => facts[name]?.kind === 'passed');
    // A test that timed out gets little time, or waiting for all that still do would take as long as grading did.
    const wasStopped = scripts.some(({ name }) => verdictOf(facts[name]) === 'timeout');
    let passes = true;
    for (const script of scripts) {
      const limits = wasStopped ? observer.shortLimits(script) : program.limits(script);
      passes &&= (await judgeOne(judge, await program.run(script, { limits }), script)).kind === 'passed';
    }
    if (passedBefore && !passes) return undefined;
    if (passes && scripts.some(({ name }) => isFailure(facts[name]))) fixed.push(test);
  }
  if (fixed.length === 0) return undefined;
  const lineOf = (text: string) =>
    printable(
      String(bytesOf(linesOf(text)[edit.line - 1] ?? ''))
        .trim()
        .slice(0, 200),
    );
  const note = `a change on this line makes ${plural(fixed.length, 'more test')} pass`;
  return {
    edit: { file: printable(frame.file), line: edit.line, from: lineOf(source), to: lineOf(edited) },
    location: { ...ownCode.location(frame, 'suspected', note), method: 'repair' },
    scripts: scriptsOf(fixed).map(({ name }) => name),
  };
}
