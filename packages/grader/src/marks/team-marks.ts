import type { StudentMarks } from '../model/submission.ts';
import type { Sheet } from './marks-table.ts';

/** For each student who handed in with others, the ids of the whole team. */
export function teamsOf(students: Sheet['students']): Map<string, string[]> {
  const members = new Map<string, string[]>();
  for (const { id, team } of students) if (team) members.set(team, [...(members.get(team) ?? []), id]);
  return new Map([...members.values()].flatMap((ids) => ids.map((id) => [id, ids])));
}

/** A team's work is marked once: a member with no mark for an item gets the one that their teammates agree on. */
export function withTeamMarks(
  typed: ReadonlyMap<string, StudentMarks>,
  { students, items }: Sheet,
): Map<string, StudentMarks> {
  const marks = new Map(typed);
  for (const [id, team] of teamsOf(students)) {
    const shared = items.flatMap(({ name }) => {
      const [mark, other] = new Set(team.flatMap((member) => typed.get(member)?.items.get(name) ?? []));
      return mark === undefined || other !== undefined ? [] : [[name, mark] as const];
    });
    const own = typed.get(id);
    if (shared.length > 0) marks.set(id, { ...own, items: new Map([...shared, ...(own?.items ?? [])]) });
  }
  return marks;
}
