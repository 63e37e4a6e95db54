import type { Assignment } from '../assignment/assignment.ts';
import { testSources } from '../assignment/unit-tests.ts';
import { ToolError } from '../model/errors.ts';
import { succeeded } from '../sandbox/job.ts';
import type { Machine } from '../sandbox/machine.ts';
import { frameworkOf } from '../select/frameworks/frameworks.ts';
import { buildLimits, scratchBytes } from './limits.ts';

/** A machine may serve several assignments, and is asked once for each. */
const versions = new WeakMap<Machine, WeakMap<Assignment['files'], Promise<string>>>();

/** Text that changes with the version of the assignment's unit-test framework. Throws a ToolError if that is missing. */
export function requireFramework(machine: Machine, assignment: Assignment): Promise<string> {
  const known = versions.get(machine) ?? new WeakMap();
  const version = known.get(assignment.files) ?? probe(machine, assignment);
  versions.set(machine, known.set(assignment.files, version));
  return version;
}

/** It asks inside the sandbox, which does not have all of this machine's folders. */
async function probe(machine: Machine, { config, files: all }: Assignment): Promise<string> {
  const framework = frameworkOf(config);
  if (!framework) return '';
  const files = testSources(all, false);
  const outcome = await machine.withBox(
    await machine.require(framework.tools),
    scratchBytes(config, [...files.values()]),
    (box) => box.run({ argv: ['/bin/sh', '-c', framework.probe], files, limits: buildLimits(config) }),
  );
  if (succeeded(outcome)) return String(outcome.stdout);
  const remedy = framework.remedy ?? `on Debian or Ubuntu: sudo apt install ${framework.packages.join(' ')}`;
  throw new ToolError(`${framework.title} is not installed (${remedy})`);
}
