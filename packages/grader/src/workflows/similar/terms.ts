import { existsSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { findSubmissions } from '../../intake/find-submissions.ts';
import { readWork } from '../../intake/work/read-work.ts';
import { readableSources } from '../../intake/work/readable-sources.ts';
import { InputError, messageOf, type Warn } from '../../model/errors.ts';
import type { Sources } from '../../model/sources.ts';
import { type GradedClass, readGradedClass, readSources } from '../../output/graded-class.ts';
import { grammarOf } from '../../similar/tokenize.ts';

/** One class. Its sources are read when they are needed, so it never sits in memory. */
export interface Term {
  readonly works: readonly Work[];
  /** The assignment's starter and driver. */
  readonly given: readonly Sources[];
}

/** What one student handed in, or one team. A team goes by the id of its first member. */
export interface Work {
  readonly id: string;
  readonly members: string[];
  read(): Sources | Promise<Sources>;
}

/** The class in `folder`, which may have been read already as `graded`, and then the earlier terms. */
export async function readTerms(folder: string, also: readonly string[], warn: Warn, graded?: GradedClass) {
  const paths = [folder, ...also].map((path) => resolve(path));
  const twice = paths.find((path, index) => paths.indexOf(path) < index);
  if (twice) throw new InputError(`${twice} is given twice`);
  const terms = [await termIn(folder, '', warn, graded)];
  for (const path of also) {
    const name = basename(resolve(path));
    const isNamedAlike = also.some((other) => other !== path && basename(resolve(other)) === name);
    terms.push(await termIn(path, `${isNamedAlike ? path.replace(/\/+$/, '') : name}/`, warn));
  }
  return terms;
}

/** The code in a file, a folder or an archive that the instructor gave out. Each file has the limits on size to itself. */
export async function readGivenCode(path: string, warn: Warn): Promise<Sources> {
  const files = await readWork(path, ({ text }) => warn(`${path}: ${text}`));
  const code = [...files].filter(([name]) => grammarOf(name));
  if (code.length === 0) throw new InputError(`${path} holds no code in C, C++, Java, Python or JavaScript`);
  return Object.assign({}, ...code.map((file) => readableSources(new Map([file]))));
}

/** An output folder, or else a class as it was downloaded. */
async function termIn(path: string, prefix: string, warn: Warn, graded?: GradedClass): Promise<Term> {
  if (['.mm', 'results.json'].some((name) => existsSync(join(path, name)))) {
    const { submissions, starter, driver } = graded ?? readGradedClass(path);
    const works = submissions.map(({ result: { id, student }, sources }) => ({
      id: prefix + id,
      // A member who has since handed in other work is compared alone.
      team: student?.team && `${student.team} ${sources}`,
      read: () => readSources(path, sources),
    }));
    const given = [starter, driver].flatMap((key) => (key ? [readSources(path, key)] : []));
    return { works: oneForEachTeam(works), given };
  }
  if (!prefix)
    warn(`${path} was not written by mm grade, so all its code is compared, and no starter code is known`);
  const works = (await findSubmissions(path, { warn })).map(({ id, student, read }) => ({
    id: prefix + id,
    team: student?.team,
    read: () =>
      read().then(readableSources, (error) => {
        warn(`${prefix}${id} cannot be read: ${messageOf(error)}`);
        return {};
      }),
  }));
  return { works: oneForEachTeam(works), given: [] };
}

function oneForEachTeam(students: readonly (Omit<Work, 'members'> & { team?: string })[]): Work[] {
  const works = new Map<unknown, Work>();
  for (const student of students) {
    const { id, read, team = student } = student;
    if (!works.get(team)?.members.push(id)) works.set(team, { id, members: [id], read });
  }
  return [...works.values()];
}
