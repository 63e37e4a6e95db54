import { posix } from 'node:path';
import type { Assignment } from '../assignment/assignment.ts';
import { HIDDEN_SOURCES, REPORT, testSources } from '../assignment/unit-tests.ts';
import { inShell } from '../model/command.ts';
import { type Files, filesUnder, overlap } from '../model/files.ts';
import type { Note } from '../model/results.ts';
import { backupScore } from './backups-and-tests.ts';
import { type Framework, HARNESS, type Recipe } from './frameworks/framework.ts';
import { FRAMEWORKS, frameworkOf } from './frameworks/frameworks.ts';
import { C_OPTIONS } from './languages.ts';
import { asOperand } from './lay-out.ts';
import { folderOf, GENERATED, HEADERS, isWithin, matcher, someOf } from './paths.ts';
import { type Plan, runCommand } from './plan.ts';
import { normalizeSources } from './wanted.ts';

/**
 * Lays the instructor's test files over a student's project, and adds the framework's build and run commands. The hidden
 * files go into a second plan, so that the build whose messages students read has never seen them.
 */
export function withUnitTests(assignment: Assignment, project: Plan): { plan: Plan; notes: Note[] } {
  const { plan, backups } = overlay(assignment, project, false);
  const hasHidden = filesUnder(assignment.files, HIDDEN_SOURCES).size > 0;
  const forHidden = hasHidden ? { ...overlay(assignment, project, true).plan, isHidden: true } : undefined;
  const text = `${someOf(backups)} looks like a backup, and was not compiled`;
  return {
    plan: { ...plan, forHidden },
    notes: backups.length > 0 ? [{ kind: 'file-passed-over', text }] : [],
  };
}

function overlay({ config, files }: Assignment, project: Plan, hidden: boolean) {
  const framework = frameworkOf(config);
  const tests = normalizeSources(testSources(files, hidden));
  const testPaths = [...tests.keys()];
  const isReplaced = (path: string) =>
    /^(\.mm-|mm-(unit|tests)(\/|$))/.test(path) ||
    testPaths.some((other) => overlap(other, path)) ||
    framework?.ownFiles?.test(path);
  const origins = new Map([...project.origins].filter(([path]) => !isReplaced(path)));
  const kept = new Map([...project.files].filter(([path]) => !isReplaced(path)));
  const isKept = (operand: string) => origins.has(posix.normalize(operand));
  const values = {
    ...project.values,
    sources: project.values.sources?.filter(isKept) ?? [],
    report: [REPORT],
  };
  const plan = {
    ...project,
    origins,
    chosen: [...origins.values()],
    values,
    files: new Map([...kept, ...tests]),
  };
  if (!framework) return { plan, backups: [] };

  const isSource = matcher(config.files.sources.length > 0 ? config.files.sources : framework.sources);
  const testFolders = testFoldersOf(framework, tests);
  // An assignment with a build of its own compiles the student's code there.
  const candidates = [...(config.build.length > 0 ? [] : origins.keys())].filter(
    (path) =>
      isSource(path) &&
      !GENERATED.test(path) &&
      !testFolders.some((folder) => isWithin(path, folder)) &&
      !isOwnTest(path, String(kept.get(path))),
  );
  const backups = candidates.filter((path) => isBackup(path, candidates));
  const backupsLast = [...origins.keys()].sort((a, b) => backupScore(a) - backupScore(b));
  const { harness, precompile, build, run } = framework.recipe({
    tests,
    testSources: testPaths.filter((path) => framework.isUsedBy(path, String(tests.get(path)))),
    sources: new Map([...kept].filter(([path]) => candidates.includes(path) && !backups.includes(path))),
    headerFolders: { ofTests: headerFoldersOf(testPaths), ofStudent: headerFoldersOf(backupsLast) },
    options: { c: C_OPTIONS, any: config.unitTests?.options ?? '', link: config.unitTests?.link ?? '' },
    memoryMiB: config.limits.memoryMiB ?? 256,
  });
  return {
    plan: {
      ...plan,
      files: withHarness(plan.files, harness),
      precompile: precompile && { line: precompile.line, files: withHarness(tests, precompile.harness) },
      build: [...plan.build, ...build.map(inShell)],
      run: runCommand(run),
    },
    backups,
  };
}

const withHarness = (files: Files, harness: Recipe['harness']): Files =>
  new Map([
    ...files,
    ...Object.entries(harness).map(([name, text]) => [`${HARNESS}/${name}`, Buffer.from(text)] as const),
  ]);

const headerFoldersOf = (paths: readonly string[]): string[] => [
  ...new Set(paths.filter(matcher(HEADERS)).map((path) => asOperand(folderOf(path)))),
];

/** A student's own tests may be for any framework, or an older JUnit, and would then not compile. */
const isOwnTest = (path: string, text: string): boolean =>
  /^\s*import\s+(static\s+)?(org\.)?junit\..*(Test|\*)/m.test(text) ||
  Object.values(FRAMEWORKS).some(({ isUsedBy }) => isUsedBy(path, text));

/** Folders such as tests/, in which whatever a student adds belongs to their own tests. */
const testFoldersOf = (framework: Framework, tests: Files): string[] =>
  [...tests]
    .filter(([path, bytes]) => framework.isUsedBy(path, String(bytes)))
    .flatMap(([path]) => /^(.*\/)?(unit[-_]?)?tests?(?=\/)/i.exec(path)?.[0] ?? []);

/** A name such as copy.c may be real work. So a backup is a file such as old/list.c or "list copy.c", beside list.c. */
function isBackup(path: string, all: readonly string[]): boolean {
  const wordsOf = (each: string) =>
    posix
      .parse(each)
      .name.toLowerCase()
      .split(/[^a-z0-9]+/);
  return all.some(
    (other) =>
      backupScore(other) < backupScore(path) && wordsOf(other).every((word) => wordsOf(path).includes(word)),
  );
}

/** The paths in a project that the visible tests refer to. They show which folder of a submission is the project. */
export function pathsUsedByTests({ files, config }: Assignment, submitted: readonly string[]): string[] {
  const tests = config.unitTests ? testSources(files, false) : new Map<string, Buffer>();
  return [...tests].flatMap(([path, bytes]) => {
    const text = String(bytes);
    if (!path.endsWith('.py'))
      return [...text.matchAll(/^\s*#\s*include\s*"(\.\.\/.+?)"/gm)]
        .map(([, name = '']) => posix.join(folderOf(path), name))
        .filter((used) => !tests.has(used));
    // The top folder and src/ are both on Python's path.
    return [...text.matchAll(/^(?:from|import) +(\w[\w.]*)/gm)]
      .map(([, module = '']) => `${module.replaceAll('.', '/')}.py`)
      .filter((used) => !tests.has(used))
      .map((used) => (submitted.some((each) => `/${each}`.endsWith(`/src/${used}`)) ? `src/${used}` : used));
  });
}
