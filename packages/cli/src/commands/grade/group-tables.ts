import type { Group } from '@mm/grader';
import { table } from '../../terminal/output.ts';

const MAX_ROWS = 8;

const TITLES: Record<Group['kind'], string> = {
  mistake: 'Commonest mistakes',
  formatting: 'Failures from formatting alone',
  fault: 'Crashes, hangs and memory errors',
  function: 'First wrong in a call of',
  output: 'The same wrong output in',
};

/** A table for each kind of group that the class has, with its largest groups. */
export function groupTables(groups: readonly Group[]): string[] {
  return Object.entries(TITLES).flatMap(([kind, title]) => {
    const rows = groups
      .filter((group) => group.kind === kind)
      .slice(0, MAX_ROWS)
      .map((group) => [nameOf(group), `${group.students.length}`, remarkOn(group)]);
    return rows.length > 0 ? ['', ...table([[title, 'Students', ''], ...rows], [1])] : [];
  });
}

const nameOf = (group: Group) => (group.kind === 'output' ? firstOf(group.tests, 3) : group.name);

function remarkOn(group: Group): string {
  if (group.kind === 'mistake') return group.summary ?? '';
  if (group.kind !== 'formatting') return firstOf(group.students, 4);
  const advice = group.forgivenBy ? ` To accept it, give the tests "${group.forgivenBy}".` : '';
  return group.summary + advice;
}

const firstOf = (names: readonly string[], most: number) =>
  names.slice(0, most).join(', ') + (names.length > most ? ` and ${names.length - most} more` : '');
