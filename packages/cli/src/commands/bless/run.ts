import { blessAssignment, formatDifference, InputError, printable } from '@mm/grader';
import { builtInFolder, findAssignment } from '../../inputs/assignments.ts';
import { references } from '../../inputs/references.ts';
import { count, paint, print, warn } from '../../terminal/output.ts';

export async function run(name: string, { dryRun }: { dryRun?: boolean }): Promise<number> {
  const folder = findAssignment(name);
  if (folder === builtInFolder(name) && !dryRun) {
    throw new InputError(`${name} is built in: make your own copy with mm init DIR --from ${name}`);
  }
  const changes = await blessAssignment(folder, { references, dryRun, warn });
  for (const { file, difference } of changes) {
    print(`${difference ? 'changed' : 'new    '} ${printable(file)}`);
    if (difference) print(...formatDifference(difference, paint, ['was', 'now']).map((line) => `  ${line}`));
  }
  print(
    changes.length === 0
      ? 'The expected files are current.'
      : `${count(changes.length, 'file')} ${dryRun ? 'would be ' : ''}written.`,
  );
  return 0;
}
