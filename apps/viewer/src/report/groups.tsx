import type { Group } from '@mm/grader';
import { Card } from '../ui/parts.tsx';
import { count, listed } from '../ui/words.ts';
import { type Filter, inGroup } from './filters.ts';
import { useFirst } from './use-first.tsx';

const FIRST_GROUPS = 4;

/** A card's title, and the start of the label under which the table lists a group. */
const KINDS: Record<Group['kind'], { title: string; label: string }> = {
  mistake: { title: 'Commonest mistakes', label: 'Made' },
  formatting: { title: 'Failures from formatting alone', label: 'Differs in' },
  fault: { title: 'Crashes, hangs and memory errors', label: 'Has' },
  function: { title: 'The function whose call first goes wrong', label: 'First wrong in' },
  output: { title: 'The same wrong output', label: 'Same output in' },
};

const nameOf = (group: Group) => (group.kind === 'output' ? listed(group.tests, 4) : group.name);

export const labelOfGroup = (group: Group): string => `${KINDS[group.kind].label} ${nameOf(group)}`;

interface Props {
  kind: Group['kind'];
  groups: readonly Group[];
  /** What to say when there is no group of this kind. Without it, the card is left out. */
  none?: string;
  onShow(filter: Filter): void;
}

/** The groups of one kind. Choosing one lists its students. */
export function Groups({ kind, groups, none, onShow }: Props) {
  const own = groups.filter((group) => group.kind === kind);
  const [shown, more] = useFirst(own, FIRST_GROUPS);
  if (own.length === 0 && !none) return null;
  const { title } = KINDS[kind];
  return (
    <Card title={title} note={more}>
      {own.length === 0 && <p class="note">{none}</p>}
      <ol class="groups">
        {shown.map((group, index) => {
          return (
            <li key={index}>
              <button type="button" class="link" onClick={() => onShow(inGroup(labelOfGroup(group), group))}>
                {nameOf(group)}
              </button>
              <span>{count(group.students.length, 'student')}</span>
              {'summary' in group && (
                <p class="note">
                  {group.summary}{' '}
                  {group.kind === 'formatting' && group.forgivenBy && (
                    <>
                      To accept it, give the tests <code>{group.forgivenBy}</code>.
                    </>
                  )}
                </p>
              )}
            </li>
          );
        })}
      </ol>
    </Card>
  );
}
