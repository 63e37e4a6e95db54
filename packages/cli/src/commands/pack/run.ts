import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  type Assignment,
  type HostedNeeds,
  InputError,
  type PackOptions,
  packAssignment,
  printable,
} from '@mm/grader';
import { openAssignment } from '../../inputs/assignments.ts';
import { count, print, warn } from '../../terminal/output.ts';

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
    await packAssignment(assignment, { for: whom, out, warn });
    const visible = assignment.tests.filter(({ hidden }) => !hidden).length;
    print(printable(`Wrote ${out}, with ${visible} of ${count(assignment.tests.length, 'test')}.`));
    return 0;
  }
  const timeoutSeconds = timeout ? Number(timeout) : undefined;
  const needs = await packAssignment(assignment, { for: whom, out, program: thisProgram(), timeoutSeconds });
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

/** The built command is one folder of scripts that need nothing but Node. */
function thisProgram(): Map<string, Buffer> {
  const scripts = readdirSync(import.meta.dirname).filter((name) => /\.js$|NOTICES/.test(name));
  return new Map([
    ['package.json', Buffer.from('{ "type": "module" }\n')],
    ...scripts.map((name) => [name, readFileSync(join(import.meta.dirname, name))] as const),
  ]);
}

function automaticPoints({ maxScore, config }: Assignment): number {
  const byHand = config.handMarked.reduce((total, { points, extra }) => total + (extra ? 0 : points), 0);
  return Number((maxScore - byHand).toFixed(6));
}
