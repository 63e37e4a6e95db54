import { existsSync, realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Assignment } from '../../assignment/assignment.ts';
import { PARTS } from '../../assignment/load-assignment.ts';
import { totalPoints } from '../../assignment/parse-assignment.ts';
import { exposedCases } from '../../assignment/unit-tests.ts';
import { InputError } from '../../model/errors.ts';
import { type Files, filesWithin } from '../../model/files.ts';
import { writeAtomically } from '../../model/write-file.ts';
import { isInside } from '../examine/own-work.ts';
import { autolabBundle } from '../hosted/autolab.ts';
import { gradescopeBundle } from '../hosted/gradescope.ts';
import { type HostedNeeds, hostedNeeds } from '../hosted/needs.ts';
import { setupScript } from '../hosted/setup-script.ts';
import { studentsBundle } from './students-bundle.ts';

export type PackOptions = { readonly out: string; readonly warn?: (message: string) => void } & (
  | {
      readonly for: 'students';
      /** The files of the `mm` command, with its `bin/mm.js`. With them, the bundle has a `./check`. */
      readonly program?: Files;
    }
  | {
      readonly for: 'gradescope' | 'autolab';
      /** A program whose `hosted.js` hands its two arguments to `gradeHosted`. */
      readonly program: Files;
      /** The timeout that is set in the service. By default, the service's own default. */
      readonly timeoutSeconds?: number;
    }
);

/** Writes the zip for students or for a hosted grader. For the latter, it gives what to set there. */
export async function packAssignment(
  assignment: Assignment,
  options: PackOptions,
): Promise<HostedNeeds | undefined> {
  checkPlace(options.out, assignment);
  const total = totalPoints(assignment.config, assignment.tests);
  if (total !== assignment.maxScore)
    options.warn?.(
      `The points add up to ${total}, but maxScore is ${assignment.maxScore}. Change one, and pack again.`,
    );
  const { zipOf, tarOf } = await import('../../output/write-archives.ts');
  const write = async (files: Files) => writeAtomically(options.out, await zipOf(files));
  if (options.for === 'students') {
    const { files, tests, config } = assignment;
    for (const message of exposedCases(files, tests, config.unitTests?.framework)) options.warn?.(message);
    await write(studentsBundle(assignment, options.program));
    return undefined;
  }

  const needs = hostedNeeds(assignment, options.for, options.timeoutSeconds);
  const needed = new Map([...assignment.files].filter(([path]) => !path.startsWith('samples/')));
  const carried = new Map([...filesWithin('mm', options.program), ...filesWithin('assignment', needed)]);
  const setup = setupScript(assignment);
  await write(
    options.for === 'gradescope'
      ? gradescopeBundle(carried, setup, needs.timeoutSeconds)
      : autolabBundle(tarOf(carried), setup, needs.timeoutSeconds),
  );
  return needs;
}

function checkPlace(out: string, { folder }: Assignment): void {
  if (!/\.zip$/i.test(out))
    throw new InputError(`a bundle is a zip: expected a name that ends in .zip, got ${out}`);
  if (!existsSync(dirname(out))) throw new InputError(`the folder ${dirname(out)} does not exist`);
  const parts = PARTS.map((part) => join(folder, part)).filter(existsSync);
  const part = parts.find((part) => isInside(realpathSync(dirname(out)), realpathSync(part)));
  if (part)
    throw new InputError(`${out} would lie in ${part}, and go into the next bundle: put it elsewhere`);
}
