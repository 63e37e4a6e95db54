import * as z from 'zod';
import { type Files, filesUnder, filesWithin } from '../model/files.ts';
import { command } from './schema-parts.ts';

/** Frameworks that mm can build and run by itself. */
export const FRAMEWORK_NAMES = [
  'unity',
  'criterion',
  'cmocka',
  'googletest',
  'pytest',
  'unittest',
  'junit5',
] as const;
export type FrameworkName = (typeof FRAMEWORK_NAMES)[number];

/** For any other framework, the assignment has its own commands, and names the format of the report. */
export const REPORT_FORMATS = ['tap', 'junit-xml'] as const;

export const unitTestsSchema = z.strictObject({
  framework: z
    .enum([...FRAMEWORK_NAMES, ...REPORT_FORMATS])
    .describe('For any other framework, the format of the report that run writes to {report}'),
  options: command.optional().describe('Further options for the compiler'),
  link: command.optional().describe('Further options and libraries for the linker'),
});
export type UnitTests = z.output<typeof unitTestsSchema>;

export const isFrameworkName = (name?: string): name is FrameworkName =>
  FRAMEWORK_NAMES.some((known) => known === name);

/** Each holds files by their paths in a student's project. */
export const [VISIBLE_SOURCES, HIDDEN_SOURCES] = ['tests/visible', 'tests/hidden'];

/** The file in which a run reports. A name that starts with `.mm-` can be collected without the other files. */
export const REPORT = '.mm-report';

/** The files that are laid over a submission. Hidden cases get the visible files too. */
export const testSources = (files: Files, hidden: boolean): Files =>
  new Map([...filesUnder(files, VISIBLE_SOURCES), ...(hidden ? filesUnder(files, HIDDEN_SOURCES) : [])]);

/** The same files, by their paths in the assignment. */
export const testSourcesInPlace = (files: Files, hidden: boolean): Files =>
  new Map(
    [VISIBLE_SOURCES, ...(hidden ? [HIDDEN_SOURCES] : [])].flatMap((folder) => [
      ...filesWithin(folder, filesUnder(files, folder)),
    ]),
  );

/** A case of a known framework is written FILE::NAME. Any other is just the name in its report. */
export function splitCase(id: string, framework?: string): { file?: string; name: string } {
  const at = isFrameworkName(framework) ? id.indexOf('::') : -1;
  return at < 0 ? { name: id } : { file: id.slice(0, at), name: id.slice(at + 2) };
}

/** One warning for each file that students get although it holds a hidden case. */
export function exposedCases(
  files: Files,
  tests: readonly { name: string; hidden: boolean; case?: string }[],
  framework?: string,
): string[] {
  const namesByFile = new Map<string, string[]>();
  for (const test of tests.filter(({ hidden }) => hidden)) {
    const { file } = splitCase(test.case ?? '', framework);
    if (file && files.has(`${VISIBLE_SOURCES}/${file}`) && !files.has(`${HIDDEN_SOURCES}/${file}`))
      namesByFile.set(file, [...(namesByFile.get(file) ?? []), test.name]);
  }
  return [...namesByFile].map(
    ([file, names]) =>
      `Students get ${VISIBLE_SOURCES}/${file}, and can read these hidden cases in it: ${names.join(', ')}. Move them to a file in ${HIDDEN_SOURCES}/.`,
  );
}
