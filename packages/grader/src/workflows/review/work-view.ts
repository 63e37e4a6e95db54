import { typedCells } from '../../marks/set-mark.ts';
import { InputError } from '../../model/errors.ts';
import { memoizeLast } from '../../model/memoize.ts';
import type { FileText, ReviewedWork } from '../../model/review-api.ts';
import type { Sources } from '../../model/sources.ts';
import { printable } from '../../model/text/visible.ts';
import { readDocument, readSources } from '../../output/graded-class.ts';
import { listFiles } from './reviewed-files.ts';
import { type Snapshot, teamOf, workOf } from './snapshot.ts';
import { starterLines } from './starter-lines.ts';

/** The first files come with their text, up to these limits, so a small submission needs no further request. */
const SENT_AT_ONCE = { files: 8, lines: 1500 };

/** Answers the page's questions about one student. */
export function workView(folder: string) {
  const sourcesOf = memoizeLast((key: string) => readSources(folder, key));
  const starterOf = memoizeLast((key: string) => readSources(folder, key));
  const textOf = (path: string, sources: Sources, starter: Sources): FileText => ({
    text: printable(sources[path] ?? ''),
    starterLines: starterLines(path, sources[path] ?? '', starter),
  });

  function work(snapshot: Snapshot, id: string): ReviewedWork {
    const { graded, results, typed, history } = snapshot;
    const own = workOf(snapshot, id);
    const [sources, starter] = [sourcesOf(own.sources), starterOf(graded.starter)];
    const result = results.submissions.find((each) => each.id === id) ?? own.result;
    const team = teamOf(snapshot, id);
    let lines = 0;
    return {
      result,
      work: own.work,
      typed: typedCells(typed.marks.get(id), graded.sheet),
      isLate: own.late !== undefined || Boolean(result.daysLate),
      team,
      groups: (results.groups ?? []).filter(
        ({ students }) => students.length > team.length && students.includes(id),
      ),
      history: [...history.of(id)],
      documents: (own.documents ?? []).map(({ path, type, key }) => ({
        path,
        type,
        isKept: key !== undefined,
      })),
      files: listFiles(own, sources, starter).map((file, index) => {
        lines += file.lineCount;
        const isSent = index < SENT_AT_ONCE.files && lines <= SENT_AT_ONCE.lines && file.origin === 'own';
        return isSent || index === 0 ? { ...file, ...textOf(file.path, sources, starter) } : file;
      }),
    };
  }

  function file(snapshot: Snapshot, id: string, path: string): FileText {
    const sources = sourcesOf(workOf(snapshot, id).sources);
    if (!Object.hasOwn(sources, path)) throw new InputError(`${id} has no file ${path}`);
    return textOf(path, sources, starterOf(snapshot.graded.starter));
  }

  function document(snapshot: Snapshot, id: string, path: string): Promise<Buffer> {
    const key = workOf(snapshot, id).documents?.find((each) => each.path === path)?.key;
    if (!key) throw new InputError(`${id} has no file ${path}`);
    return readDocument(folder, key);
  }
  return { work, file, document, sourcesOf };
}
