import { importAssignment, initAssignment, printable } from '@mm/grader';
import { openAssignment } from '../../inputs/assignments.ts';
import { count, print, warn } from '../../terminal/output.ts';

export async function run(folder: string, options: { from?: string; import?: string }): Promise<number> {
  if (options.import !== undefined) return runImport(folder, options.import);
  const from = options.from === undefined ? undefined : await openAssignment(options.from);
  const { name } = initAssignment(folder, from);
  print(
    printable(`Started the assignment ${name} in ${folder}.`),
    'Edit assignment.yaml, HANDOUT.md, tests/, starter/ and solution/ there. Then run mm bless and mm verify on it.',
  );
  if (from && ![...from.files.keys()].some((path) => path.startsWith('solution/'))) {
    warn(
      `The copy has no solution/, which mm verify needs. An installed mm has no solutions or samples: they are in fixtures/${from.config.reference ?? 'NAME'} in mm's source repository.`,
    );
  }
  return 0;
}

const LAYOUTS = {
  pairs: 'pairs of input and output',
  ostep: "OSTEP's layout",
  classroom: 'GitHub Classroom',
};

async function runImport(folder: string, path: string): Promise<number> {
  const imported = await importAssignment(folder, path, { warn });
  for (const { name, folder: place, layout, tests, notes } of imported) {
    const content =
      layout === 'unit-tests' ? 'unit tests' : `${count(tests, 'test')} from ${LAYOUTS[layout]}`;
    const lines = [
      `Started the assignment ${name} in ${place}, with ${content}.`,
      ...notes.map((note) => `  - ${note}`),
    ];
    print(...lines.map(printable), '');
  }
  print(
    imported[0]?.layout === 'unit-tests'
      ? 'Put a right program in solution/ and run mm bless, which lists the cases in assignment.yaml.'
      : 'No solution or handout was copied. Put a right program in solution/ and run mm verify, or try one with mm check.',
  );
  return 0;
}
