import type { ListedStudent, ReviewedClass } from '@mm/grader/review-api';
import { useEffect, useLayoutEffect, useState } from 'preact/hooks';
import { MarkingView } from './marking-view.tsx';
import { labelOf } from './names.ts';
import { PageNotices } from './page-notices.tsx';
import { PairsView } from './pairs-view.tsx';
import { ProgressView } from './progress-view.tsx';
import { useAnswer } from './server.ts';
import { useKeys } from './use-keys.ts';
import { useSaving } from './use-saving.ts';

const [HIDDEN, STUDENT] = ['names are hidden', 'student'];
/** How often the page asks what other markers have done. */
const POLL_MS = 15_000;

export function ReviewPage() {
  const saving = useSaving();
  const { leave, version, isSaving, hasSaved } = saving;
  const { value: whole, error } = useAnswer<ReviewedClass>('class', version);
  const [isHidden, setHidden] = useState(sessionStorage.getItem(HIDDEN) === 'true');
  const [view, setView] = useState<'marking' | 'pairs' | 'progress'>('marking');
  // Kept for the tab, so that a reload stays there, and the address gives no name away.
  const [id, setId] = useState(sessionStorage.getItem(STUDENT));
  useEffect(() => {
    const timer =
      whole?.marker === undefined
        ? undefined
        : setInterval(() => document.hidden || saving.refresh(), POLL_MS);
    return () => clearInterval(timer);
  }, [whole?.marker]);

  const all = whole?.students ?? [];
  const students = isHidden ? all.toSorted((a, b) => a.number - b.number) : all;
  const share = students.filter(({ marker }) => marker === whole?.marker);
  const unmarked = share.filter(({ isMarked }) => !isMarked);
  const student = students.find((each) => each.id === id) ?? unmarked[0] ?? share[0] ?? students[0];
  useLayoutEffect(() => {
    if (student) setId(student.id);
    if (student) sessionStorage.setItem(STUDENT, student.id);
    sessionStorage.setItem(HIDDEN, `${isHidden}`);
  }, [student?.id, isHidden]);

  const at = student ? students.indexOf(student) : 0;
  const following = [...students.slice(at + 1), ...students.slice(0, at)];
  const goTo = (next?: ListedStudent) =>
    leave(() => {
      if (next) setId(next.id);
      setView('marking');
    });
  const isTeammate = ({ team }: ListedStudent) => team !== undefined && team === student?.team;
  const toggle = (other: typeof view) => () => leave(() => setView(view === other ? 'marking' : other));
  const actions = {
    n: () => goTo(following.find((each) => unmarked.includes(each) && !isTeammate(each))),
    '.': () => goTo(following[0]),
    ',': () => goTo(following.at(-1)),
    h: () => setHidden(!isHidden),
    s: toggle('pairs'),
    p: toggle('progress'),
  };
  useKeys(actions);

  return (
    <div class="review">
      <header class="masthead choices">
        <span class="logo">mm</span>
        <span class="title">{whole?.title}</span>
        <button type="button" aria-label="Previous student" onClick={actions[',']}>
          ←
        </button>
        <select
          aria-label="Student"
          value={student?.number}
          onChange={({ currentTarget: list }) => {
            goTo(students[list.selectedIndex]);
            // The move may yet be refused, and the list would take single keys for the start of a name.
            list.selectedIndex = at;
            list.blur();
          }}
        >
          {students.map((each) => (
            <option
              key={each.number}
              value={each.number}
            >{`${labelOf(each, isHidden)}${each.isMarked ? ' ✓' : ''}`}</option>
          ))}
        </select>
        <button type="button" aria-label="Next student" onClick={actions['.']}>
          →
        </button>
        <button type="button" onClick={actions.n}>
          Next unmarked <kbd>n</kbd>
        </button>
        <span class="left">
          {whole?.marker && `${whole.marker}: `}
          {whole &&
            (unmarked.length > 0
              ? `${unmarked.length} of ${share.length} left`
              : `All ${share.length} marked`)}
        </span>
        <span role="status" class="saving">
          {isSaving ? 'Saving…' : hasSaved && <span class="saved">Saved</span>}
          <span class="not-saved">Not saved</span>
        </span>
        <button type="button" aria-pressed={isHidden} onClick={actions.h}>
          Hide names <kbd>h</kbd>
        </button>
        <button type="button" aria-pressed={view === 'progress'} onClick={actions.p}>
          Progress <kbd>p</kbd>
        </button>
        <button type="button" aria-pressed={view === 'pairs'} onClick={actions.s}>
          Similar <kbd>s</kbd>
        </button>
      </header>
      <PageNotices {...{ whole, error, saving }} />
      {whole && view === 'pairs' && <PairsView {...{ students, isHidden }} />}
      {whole && view === 'progress' && <ProgressView {...{ whole, version }} />}
      {whole && student && view === 'marking' && (
        <MarkingView key={student.id} {...{ whole, student, isHidden, saving }} />
      )}
    </div>
  );
}
