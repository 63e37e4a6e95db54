import { Hono } from 'hono';
import { InputError } from '../../model/errors.ts';
import { memoizeLast } from '../../model/memoize.ts';
import type { Action } from '../../model/review-api.ts';
import type { GradedClass } from '../../output/graded-class.ts';
import { withPriority } from '../../similar/pause.ts';
import { compareClass } from '../similar/compare-class.ts';
import { changeComment } from './change-comment.ts';
import { applyDeduction, deductFromGroup, defineDeduction } from './change-deductions.ts';
import { cellOf, changeMark, commentOnGroup } from './change-mark.ts';
import { classView } from './class-view.ts';
import type { Edit } from './edit.ts';
import type { MarkingDesk } from './marking-desk.ts';
import { itemMeans } from './progress.ts';
import { actionSchema, changeSchema, readBody } from './requests.ts';
import type { ReviewOptions } from './review-options.ts';
import type { Snapshot } from './snapshot.ts';
import { workView } from './work-view.ts';

/** `who` is the marker whose address was used. */
export type SignedIn = { Variables: { who: string } };

/** A path in a request is only ever looked up among a student's files, and never on the disk. */
export function routesTo(desk: MarkingDesk, markers: readonly string[], options: ReviewOptions) {
  const wholeClass = classView(desk.path, markers);
  const view = workView(desk.path);
  const comparisonOf = memoizeLast((graded: GradedClass) => compareClass(desk.path, options, graded));
  const comparison = async () => comparisonOf((await desk.current()).graded);

  const save: MarkingDesk['save'] = (who, edit) => withPriority(desk.save(who, edit));

  function plan(snapshot: Snapshot, action: Action, who: string): Edit {
    if (action.kind === 'define') return defineDeduction(snapshot, action);
    if (action.kind === 'deduct') return applyDeduction(snapshot, action, who, view.sourcesOf);
    const known = new Set(snapshot.graded.sheet.students.map(({ id }) => id));
    const unknown = action.ids.find((id) => !known.has(id));
    if (unknown !== undefined) throw new InputError(`no student has the id "${unknown}"`);
    return action.kind === 'deduct-group'
      ? deductFromGroup(snapshot, action, who)
      : commentOnGroup(snapshot, action.ids, action.text);
  }

  return new Hono<SignedIn>()
    .get('/class', async (context) => context.json(await wholeClass(await desk.current(), context.var.who)))
    .get('/means', async (context) => context.json(itemMeans(await desk.current())))
    .get('/work', async (context) =>
      context.json(view.work(await desk.current(), context.req.query('id') ?? '')),
    )
    .get('/file', async (context) => {
      const { id = '', path = '' } = context.req.query();
      return context.json(view.file(await desk.current(), id, path));
    })
    .get('/document', async (context) => {
      const { id = '', path = '' } = context.req.query();
      // Served as bytes to download, so a browser never opens a student's file at an address that holds the secret.
      const headers = { 'Content-Type': 'application/octet-stream', 'Content-Disposition': 'attachment' };
      return context.body(new Uint8Array(await view.document(await desk.current(), id, path)), 200, headers);
    })
    .get('/pairs', async (context) => context.json((await comparison()).pairs))
    .get('/pair', async (context) => {
      const [one = '', other = ''] = context.req.queries('id') ?? [];
      return context.json(await (await comparison()).compare(one, other));
    })
    .post('/change', async (context) => {
      const change = await readBody(context.req.raw, changeSchema);
      const after = await save(context.var.who, (snapshot) =>
        'column' in change ? changeMark(snapshot, change) : changeComment(snapshot, change, view.sourcesOf),
      );
      return context.json({
        stored: 'column' in change ? cellOf(after, change.id, change.column) : change.text.trim(),
      });
    })
    .post('/action', async (context) => {
      const action = await readBody(context.req.raw, actionSchema);
      await save(context.var.who, (snapshot) => plan(snapshot, action, context.var.who));
      return context.json({});
    });
}
