import { posix } from 'node:path';
import type { Assignment } from '../assignment/assignment.ts';
import { isSourceName } from '../intake/entries/file-kinds.ts';
import { inShell } from '../model/command.ts';
import { filesWithin } from '../model/files.ts';
import type { Note } from '../model/results.ts';
import { isBuildProduct } from './build-products.ts';
import { findProject } from './find-project.ts';
import { asOperand } from './lay-out.ts';
import { isInFolderNamed } from './other-projects.ts';
import { folderOf, HEADERS, isWithin, matcher, nameOf, someOf } from './paths.ts';
import { commandLinesOf, commandsOf, isMachineProgram, type Plan, settingWords, toolsOf } from './plan.ts';
import type { SourceTree } from './source-tree.ts';
import { mergeStarterFolder } from './starter-folder.ts';
import { pathsUsedByTests } from './unit-plan.ts';
import type { FileRequirements } from './wanted.ts';

const LIBRARY = /\.(a|so|dylib)$/i;

/** Such as ./lab or lab.sh, which no machine has. */
const mustSupply = (program: string): boolean =>
  !isMachineProgram(program) || /^[^/]*\.[a-z]+$/i.test(program);

/** For `files.project`: the student's whole project as it is laid out, less what a build made. */
export function projectPlan(
  assignment: Assignment,
  tree: SourceTree,
  { driver, name }: FileRequirements,
): { plan: Plan; notes: Note[] } {
  const { submittedAs, editedTwice } = mergeStarterFolder(
    tree,
    tree.paths.filter((path) => !isBuildProduct(tree, path)),
  );
  const kept = [...submittedAs.keys()];
  const commands = [...commandLinesOf(assignment), ...pathsUsedByTests(assignment, kept)].join('\n');
  const { root, strippedFolder, otherRoots: candidates } = findProject(kept, commands);
  const starterNames = [...tree.starter.keys()].filter(isSourceName).map(nameOf);
  const looksLikeAssignment = (folder: string) =>
    isInFolderNamed(folder, name) ||
    kept.some((path) => isWithin(path, folder) && starterNames.includes(nameOf(path)));
  // When the root looks like this assignment, a folder that does not is some other project.
  const otherRoots = looksLikeAssignment(root) ? candidates.filter(looksLikeAssignment) : candidates;
  const origins = new Map(
    [...submittedAs]
      .filter(([place]) => isWithin(place, root))
      .map(([place, path]) => [posix.join(strippedFolder, posix.relative(`/${root}`, `/${place}`)), path]),
  );
  const chosen = [...origins.values()];
  const places = [...origins.keys()];
  const sources = places.filter(matcher(assignment.config.files.sources));
  const folders = new Set(places.filter(matcher(HEADERS)).map(folderOf));
  const libraries = tree.paths.filter((path) => LIBRARY.test(path) && isWithin(path, root));
  const graded = root === '.' ? 'the top folder' : root;
  const notes = [
    otherRoots.length > 0 && `${someOf(otherRoots)} could also be the project; ${graded} was graded`,
    editedTwice.length > 0 &&
      `there is work both in starter/ and beside it (${someOf(editedTwice)}); ${graded} was graded`,
    libraries.length > 0 && `${someOf(libraries)} was left out, since everything is built from source`,
  ];
  return {
    plan: {
      kind: 'project',
      chosen,
      files: new Map([
        ...[...origins].map(([place, path]) => [place, tree.files.get(path) as Buffer] as const),
        ...filesWithin('driver', driver.files),
      ]),
      origins,
      data: new Map(),
      dataNotes: [],
      // A build script that the student left out is then a failed build, and not a job that cannot start.
      build: assignment.config.build.map(inShell),
      run: commandsOf(assignment.config).run,
      appended: assignment.config.checks.flatMap(({ append }) => append ?? []),
      values: {
        settings: settingWords(assignment.config),
        sources: sources.map(asOperand),
        includes: [...folders].map((folder) => `-I${asOperand(folder)}`),
        header: [],
      },
      tools: toolsOf(assignment),
      optionalTools: [],
      mustSupply,
      machinePrograms: ({ programs }) =>
        programs.filter((name) => isMachineProgram(name) && !mustSupply(name)),
      isUsedBy: () => true,
    },
    notes: notes.flatMap((text) => (text ? { kind: 'file-passed-over', text } : [])),
  };
}
