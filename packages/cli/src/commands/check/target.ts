import { existsSync } from 'node:fs';
import { relative } from 'node:path';
import { type Assignment, InputError, loadAssignment } from '@mm/grader';
import { enclosingAssignment, namesAssignment, openAssignment } from '../../inputs/assignments.ts';
import { checkerCommand } from '../../inputs/bundle.ts';
import { references } from '../../inputs/references.ts';
import { warn } from '../../terminal/output.ts';

/** What to check. `command` is what to type in this folder to check it again. */
export interface Target {
  readonly assignment: Assignment;
  readonly path: string;
  readonly command: readonly string[];
}

/** For `mm check`. Inside an assignment's folder, such as a students' bundle, the assignment may be left out. */
export async function targetOf(first?: string, second?: string): Promise<Target> {
  const around = second === undefined ? enclosingAssignment() : undefined;
  if (around && (first === undefined || (existsSync(first) && !namesAssignment(first)))) {
    const command = ['mm', 'check', ...(first === undefined ? [] : [first])];
    return { assignment: await openAssignment(around), path: first ?? defaultPath(around), command };
  }
  if (first === undefined)
    throw new InputError("name an assignment, as in mm check quotedb, or run this inside a students' bundle");
  const path = second ?? '.';
  return { assignment: await openAssignment(first), path, command: ['mm', 'check', first, path] };
}

/** For a bundle's own `./check`. */
export async function targetInBundle(bundle: string, given?: string): Promise<Target> {
  const folder = relative('.', bundle) || '.';
  const assignment = await loadAssignment(folder, { references }).catch((error) => {
    if (!(error instanceof InputError)) throw error;
    // Advice for authors is cut off, since it names commands that a student does not have.
    const problem = error.message.replace(/[;:.] [^;:.]*\bmm \w.*/g, '');
    throw new InputError(
      `${problem}\nThe assignment's own files have changed. Unpack the zip in a new place, and copy your work there`,
    );
  });
  if (given === undefined && isOutside(folder))
    warn(`Checking the work in ${folder}. To check the current folder, add a dot to the command.`);
  const command = [...checkerCommand(bundle), ...(given === undefined ? [] : [given])];
  return { assignment, path: given ?? defaultPath(folder), command };
}

/** The working folder, unless that is outside the assignment's or is a part that the instructor wrote. */
function defaultPath(folder: string): string {
  const isInGivenPart = /^(tests|driver|checkers|\.mm)(\/|$)/.test(relative(folder, '.'));
  return isOutside(folder) || isInGivenPart ? folder : '.';
}

const isOutside = (folder: string) => /^\.\.(\/|$)/.test(relative(folder, '.'));
