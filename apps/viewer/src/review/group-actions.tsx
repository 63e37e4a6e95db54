import type { Group } from '@mm/grader';
import type { Action, ReviewedClass } from '@mm/grader/review-api';
import { useState } from 'preact/hooks';
import { labelOfGroup } from '../report/groups.tsx';
import { Card } from '../ui/parts.tsx';
import { count, listed, number } from '../ui/words.ts';
import type { Saving } from './use-saving.ts';

interface Props {
  groups: readonly Group[];
  deductions: ReviewedClass['deductions'];
  nameOf(id: string): string;
  attempt: Saving['attempt'];
}

/** Gives a deduction or a comment to everyone who went wrong in the same way as this student. */
export function GroupActions({ groups, ...shared }: Props) {
  if (groups.length === 0) return null;
  return (
    <Card title="Others who went wrong in the same way">
      {groups.map((group, index) => (
        <GroupAction key={index} group={group} {...shared} />
      ))}
    </Card>
  );
}

function GroupAction({ group, deductions, nameOf, attempt }: Omit<Props, 'groups'> & { group: Group }) {
  const [chosen, setChosen] = useState(0);
  const [text, setText] = useState('');
  const [done, setDone] = useState('');
  const ids = group.students;
  const students = count(ids.length, 'student');
  const deduction = deductions[chosen];
  async function run(action: Action, outcome: string) {
    const isSaved = await attempt(action);
    setDone(isSaved ? outcome : '');
    if (isSaved && action.kind === 'comment-group') setText('');
  }
  const deduct = (isApplied: boolean) => () =>
    deduction &&
    run(
      { kind: 'deduct-group', ids, item: deduction.item, name: deduction.name, isApplied },
      `${isApplied ? 'Given to' : 'Taken back from'} ${students}.`,
    );
  return (
    <details class="group">
      <summary>
        {labelOfGroup(group)} <span class="note">· {students}</span>
      </summary>
      <p class="note">{listed(ids.map(nameOf), 12)}</p>
      {deduction && (
        <div>
          <select
            aria-label="Deduction for the group"
            value={chosen}
            onChange={({ currentTarget }) => setChosen(currentTarget.selectedIndex)}
          >
            {deductions.map(({ item, name, points, description }, index) => (
              <option
                key={`${item} ${name}`}
                value={index}
              >{`${number(points)} ${item}: ${description}`}</option>
            ))}
          </select>
          <button type="button" onClick={deduct(true)}>
            Give to all
          </button>
          <button type="button" class="link" onClick={deduct(false)}>
            Take back
          </button>
        </div>
      )}
      <div>
        <input
          aria-label="Comment for the group"
          placeholder="Add to each overall comment"
          value={text}
          data-unsaved={text !== ''}
          onInput={({ currentTarget }) => setText(currentTarget.value)}
        />
        <button
          type="button"
          disabled={!text.trim()}
          onClick={() => run({ kind: 'comment-group', ids, text }, `Added for ${students}.`)}
        >
          Add for all
        </button>
      </div>
      {done && <p class="saved">{done}</p>}
    </details>
  );
}
