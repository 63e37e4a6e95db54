import {
  type Assignment,
  type HostedNeeds,
  InputError,
  type PackOptions,
  packAssignment,
  printable,
} from '@mm/grader';
import manifest from '../../../package.json' with { type: 'json' };
import { openAssignment } from '../../inputs/assignments.ts';
import { count, print, warn } from '../../terminal/output.ts';
import { hostedProgram, studentsProgram } from './this-program.ts';

interface Options {
  for: PackOptions['for'];
  out?: string;
  timeout?: string;
}

export async function run(name: string, options: Options): Promise<number> {
  const assignment = await openAssignment(name);
  const { for: whom, out = `${assignment.name}-${whom}.zip`, timeout } = options;
  if (timeout !== undefined && !/^\d+$/.test(timeout))
    throw new InputError(`--timeout is a whole number of seconds, got ${timeout}`);
  if (whom === 'students') {
    if (timeout) throw new InputError('--timeout is for gradescope and autolab: leave it out for students');
    await packAssignment(assignment, { for: whom, out, program: studentsProgram(), warn });
    const visible = assignment.tests.filter(({ hidden }) => !hidden).length;
    print(
      printable(`Wrote ${out}, with ${visible} of ${count(assignment.tests.length, 'test')}.`),
      `Students run ./check in it, which is this mm (${manifest.version}) and needs only Node and the compiler.`,
    );
    return 0;
  }
  const timeoutSeconds = timeout ? Number(timeout) : undefined;
  const needs = await packAssignment(assignment, {
    for: whom,
    out,
    program: hostedProgram(),
    timeoutSeconds,
    warn,
  });
  const points = count(automaticPoints(assignment), 'point');
  print(
    printable(`Wrote ${out}. It holds the hidden tests and any solution, so keep it from students.`),
    whom === 'gradescope'
      ? `Upload it as the autograder, worth ${points}.`
      : `Unzip it, build an image from its Dockerfile, and give the lab a problem named Autograded, worth ${points}.`,
    ...(needs ? settings(needs) : []),
  );
  if (assignment.config.late) warn('The bundle applies no late penalty: set that in the service.');
  return 0;
}

function settings({ timeoutSeconds, ampleSeconds, isAmple, memoryMiB }: HostedNeeds): string[] {
  const set = `Set the timeout to ${timeoutSeconds} seconds or more, and the container's memory to ${memoryMiB} MiB or more.`;
  if (isAmple) return [set];
  const remedy = ampleSeconds
    ? `pack with --timeout ${ampleSeconds}, and set that`
    : "lower the tests' limits";
  return [
    set,
    `A program that loops in most tests will have its later ones cut short. To avoid that, ${remedy}.`,
  ];
}

function automaticPoints({ maxScore, config }: Assignment): number {
  const byHand = config.handMarked.reduce((total, { points, extra }) => total + (extra ? 0 : points), 0);
  return Number((maxScore - byHand).toFixed(6));
}
