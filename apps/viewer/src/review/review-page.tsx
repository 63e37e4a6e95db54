import type { ListedStudent, ReviewedClass } from '@mm/grader/review-api';
import { useLayoutEffect, useState } from 'preact/hooks';
import { Notice } from '../ui/parts.tsx';
import { sentence } from '../ui/words.ts';
import { MarkingView } from './marking-view.tsx';
import { labelOf } from './names.ts';
import { PairsView } from './pairs-view.tsx';
import { useAnswer } from './server.ts';
import { useDroppedKeys, useKeys } from './use-keys.ts';
import { useSaving } from './use-saving.ts';

const [HIDDEN, STUDENT] = ['names are hidden', 'student'];

export function ReviewPage() {
  const { save, version, isSaving, hasSaved, settled } = useSaving();
  const { value: whole, error } = useAnswer<ReviewedClass>('class', version);
  const [isHidden, setHidden] = useState(sessionStorage.getItem(HIDDEN) === 'true');
  const [showsPairs, setShowsPairs] = useState(false);
  // Kept for the tab, so that a reload stays there, and the address gives no name away.
  const [id, setId] = useState(sessionStorage.getItem(STUDENT));
  const hasDroppedKeys = useDroppedKeys();

  const all = whole?.students ?? [];
  const students = isHidden ? all.toSorted((a, b) => a.number - b.number) : all;
  const unmarked = students.filter(({ isMarked }) => !isMarked);
  const student = students.find((each) => each.id === id) ?? unmarked[0] ?? students[0];
  useLayoutEffect(() => {
    if (student) setId(student.id);
    if (student) sessionStorage.setItem(STUDENT, student.id);
    sessionStorage.setItem(HIDDEN, `${isHidden}`);
  }, [student?.id, isHidden]);

  const at = student ? students.indexOf(student) : 0;
  const following = [...students.slice(at + 1), ...students.slice(0, at)];
  /** What was typed is saved first. If that fails, the page stays where the error is. */
  async function leave(go: () => void) {
    // Keys that are meant for the next student must not reach this one.
    document.body.ariaBusy = 'true';
    await settled();
    await new Promise((resolve) => setTimeout(resolve));
    document.body.ariaBusy = null;
    const unsaved = document.querySelector<HTMLElement>('[data-unsaved="true"]');
    if (unsaved) unsaved.focus();
    else go();
  }
  const goTo = (next?: ListedStudent) =>
    leave(() => {
      if (next) setId(next.id);
      setShowsPairs(false);
    });
  const actions = {
    n: () => goTo(following.find(({ isMarked }) => !isMarked)),
    '.': () => goTo(following[0]),
    ',': () => goTo(following.at(-1)),
    h: () => setHidden(!isHidden),
    s: () => leave(() => setShowsPairs(!showsPairs)),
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
          {whole &&
            (unmarked.length > 0
              ? `${unmarked.length} of ${students.length} left`
              : `All ${students.length} marked`)}
        </span>
        <span role="status" class="saving">
          {isSaving ? 'Saving…' : hasSaved && <span class="saved">Saved</span>}
          <span class="not-saved">Not saved</span>
        </span>
        <button type="button" aria-pressed={isHidden} onClick={actions.h}>
          Hide names <kbd>h</kbd>
        </button>
        <button type="button" aria-pressed={showsPairs} onClick={actions.s}>
          Similar <kbd>s</kbd>
        </button>
      </header>
      {error && (
        <Notice tone="alarm" title="Nothing can be saved.">
          {sentence(error)}
        </Notice>
      )}
      {hasDroppedKeys && (
        <Notice tone="waiting" title="Some keys were ignored.">
          They came before this student was on the page. Type them again.
        </Notice>
      )}
      {whole?.isOpenElsewhere && (
        <Notice tone="waiting" title="A spreadsheet has marks.csv open.">
          Close it there first: saving it would undo what you type here.
        </Notice>
      )}
      {whole &&
        student &&
        (showsPairs ? (
          <PairsView {...{ students, isHidden }} />
        ) : (
          <MarkingView key={student.id} {...{ whole, student, isHidden, save, version }} />
        ))}
    </div>
  );
}
