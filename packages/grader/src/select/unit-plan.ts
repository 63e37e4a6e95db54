import { posix } from 'node:path';
import type { Assignment } from '../assignment/assignment.ts';
import { HIDDEN_SOURCES, REPORT, testSources } from '../assignment/unit-tests.ts';
import { inShell } from '../model/command.ts';
import { type Files, filesUnder, overlap } from '../model/files.ts';
import type { Note } from '../model/results.ts';
import { backupScore } from './backups-and-tests.ts';
import { HARNESS, type Recipe } from './frameworks/framework.ts';
import { frameworkOf } from './frameworks/frameworks.ts';
import { C_OPTIONS } from './languages.ts';
import { asOperand } from './lay-out.ts';
import { folderOf, HEADERS, matcher, someOf } from './paths.ts';
import { type Plan, runCommand } from './plan.ts';
import { sourcesToCompile } from './unit-sources.ts';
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
  // A student's file may not take the place of a report, the harness, the executable, a test file or the framework.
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

  // An assignment with a build of its own compiles the student's code there.
  const submitted = config.build.length > 0 ? [] : [...origins.keys()];
  const patterns = config.files.sources.length > 0 ? config.files.sources : framework.sources;
  const suiteFiles = testPaths.filter((path) => framework.isUsedBy(path, String(tests.get(path))));
  const { sources, backups } = sourcesToCompile(submitted.filter(matcher(patterns)), kept, suiteFiles);
  const backupsLast = [...origins.keys()].sort((a, b) => backupScore(a) - backupScore(b));
  const { harness, precompile, build, run } = framework.recipe({
    tests,
    testSources: suiteFiles,
    sources,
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
