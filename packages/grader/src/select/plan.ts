import { type Assignment, scriptsOf } from '../assignment/assignment.ts';
import { checkerFilesOf } from '../assignment/file-index.ts';
import { type Command, type Placeholders, parseCommand } from '../model/command.ts';
import type { Files } from '../model/files.ts';
import type { Note } from '../model/results.ts';
import { findDataFiles } from './data-files.ts';
import { shellWordsOf } from './find-project.ts';
import { frameworkOf } from './frameworks/frameworks.ts';
import type { FileSelection } from './gather-sources.ts';
import { layOutForLanguage } from './language-layout.ts';
import { LANGUAGES, type Language, type LanguageName } from './languages.ts';
import { layOut } from './lay-out.ts';
import { C_PLUS_PLUS, matcher } from './paths.ts';
import { placeData } from './place-data.ts';
import type { SourceTree } from './source-tree.ts';
import type { FileRequirements } from './wanted.ts';

export const SCRIPT = 'script.txt';

/** How one submission is built and run. */
export interface Plan {
  /**
   * What was handed in: `sources` for the assignment's commands to build, a `run-script` that starts the student's
   * program, or a `project` that is taken whole and builds itself. Only the choice of launcher depends on it.
   */
  readonly kind: 'sources' | 'run-script' | 'project';
  /** The chosen files, by their submitted paths. */
  readonly chosen: readonly string[];
  /** The build's folder. */
  readonly files: Files;
  /** The submitted path of each chosen file, by its path in that folder. */
  readonly origins: ReadonlyMap<string, string>;
  /** The handed-in data files that a run gets and the build does not, by their paths from the run's folder. */
  readonly data: Files;
  /** Name the data files that the code refers to and that were left out. */
  readonly dataNotes: readonly Note[];
  /** Shell code that does part of the build on files that are the same for every student, so its result can be shared. */
  readonly precompile?: { readonly line: string; readonly files: Files };
  readonly build: readonly Command[];
  /** The driver's files that checks want compiled after the first source. */
  readonly appended: readonly string[];
  readonly run: Command;
  readonly values: Placeholders;
  readonly tools: readonly string[];
  /** Offered to the program where this machine has them. */
  readonly optionalTools: readonly string[];
  readonly language?: Language;
  /** For hidden tests, where unit tests have hidden sources: the same project, built with those too. */
  readonly forHidden?: Plan;
  /** Set on that plan. */
  readonly isHidden?: boolean;
  /** Whether a program that a command names is the student's to hand in or to build. */
  readonly mustSupply: (program: string) => boolean;
  /** The programs of a command that this machine must have. */
  readonly machinePrograms: (command: Command) => string[];
  /** Whether a command may run or read the student's code. If not, its failure is never the student's. */
  readonly isUsedBy: (line: string, built: Files) => boolean;
}

/** A bare name is looked up on PATH, and an absolute path is outside the build's folder. */
export const isMachineProgram = (program: string): boolean => !/^[^/].*\//.test(program);

export function planFor(
  assignment: Assignment,
  tree: SourceTree,
  { driver, reservedNames }: FileRequirements,
  choice: FileSelection & { language?: LanguageName },
  submitted: Files,
): Plan {
  const { config } = assignment;
  const name = choice.language;
  const language = name && LANGUAGES[name];
  const { build, run: usualRun } = commandsOf(language ?? config);
  const [entry = ''] = choice.sources;
  const chosen = [...choice.sources, ...choice.supportFiles];
  // A run script has all of its folder already, and a library's files are opened by the instructor's driver.
  const dataFiles =
    name === 'run' || (!language && config.files.library)
      ? []
      : findDataFiles(tree, chosen, reservedNames).filter(({ path }) => !chosen.includes(path));
  const options = {
    patterns: language?.sources ?? [...config.files.sources, ...config.files.data],
    // A run script is started where it lies.
    reserved:
      name === 'run' ? [] : ['driver', SCRIPT, ...[...build, usualRun].flatMap(({ products }) => products)],
  };
  const {
    files,
    values,
    origins,
    buildPathOf,
    run: ownRun,
  } = layOutForLanguage(tree, choice, dataFiles, (more) =>
    layOut(tree.files, choice, driver.files, { ...options, ...more }),
  );
  const run = ownRun ? runCommand(ownRun) : usualRun;
  const data = placeData(submitted, dataFiles, { path: entry, text: tree.text(entry) }, buildPathOf);
  const ofJava = name === 'java' && { heap: [`-Xmx${Math.ceil(config.limits.memoryMiB ?? 256)}m`] };
  const cPlusPlus = choice.sources.some((path) => C_PLUS_PLUS.test(path));
  const tools = [...toolsOf(assignment), ...[...build, run].flatMap(({ tools }) => tools)];
  return {
    kind: name === 'run' ? 'run-script' : 'sources',
    chosen: [...chosen, ...data.placed],
    files,
    data: data.files,
    dataNotes: data.notes,
    origins,
    build: config.optimize ? build.map(optimized) : build,
    appended: config.checks.flatMap(({ append }) => append ?? []),
    run,
    values: {
      ...values,
      settings: settingWords(config),
      entry: values.sources?.slice(0, 1) ?? [],
      ...ofJava,
    },
    tools: [...new Set([...tools, ...(cPlusPlus && tools.includes('gcc') ? ['g++'] : [])])],
    optionalTools: name === 'run' ? ['python3', 'node', 'java'] : [],
    language,
    mustSupply: () => false,
    machinePrograms: ({ programs }) => programs.filter(isMachineProgram),
    isUsedBy: (line, built) =>
      shellWordsOf(line).some((word) => /^(make|\{sources\})$|[*?]/.test(word) || built.has(word)),
  };
}

/** What `{settings}` stands for: `KEY=VALUE` for each setting, and `KEY.NAME=VALUE` for each entry of a map. */
export const settingWords = ({ settings = {} }: Assignment['config']): string[] =>
  Object.entries(settings).flatMap(([key, value]) =>
    typeof value === 'object'
      ? Object.entries(value).map(([name, each]) => `${key}.${name}=${each}`)
      : `${key}=${value}`,
  );

export function commandsOf({ build, run = '' }: { build: readonly string[]; run?: string }) {
  return { build: build.map(parseCommand), run: runCommand(run) };
}

const optimized = ({ line }: Command) => parseCommand(line.replace(/^(gcc|g\+\+) /, '$1 -O2 '));

/** A test's arguments go last, unless the line has a place for them. */
export const runCommand = (line: string): Command =>
  parseCommand(line.includes('{args}') ? line : `${line} {args}`);

/** The programs without which no submission can be built and run. */
export const toolsOf = (assignment: Assignment): string[] => [
  ...new Set([
    ...[...commandLinesOf(assignment), ...checkerLinesOf(assignment)].flatMap(
      (line) => parseCommand(line).tools,
    ),
    ...assignment.config.tools,
    ...(frameworkOf(assignment.config)?.tools ?? []),
  ]),
];

/** Every command that builds or runs a submission. */
export const commandLinesOf = ({ config, tests }: Assignment): string[] => [
  ...new Set(
    [
      config.prebuild,
      ...config.build,
      config.run,
      ...scriptsOf(tests).flatMap(({ setup, run }) => [setup, run]),
    ].flatMap((line) => line ?? []),
  ),
];

/** Every program that a command names, in any part of a pipeline. Some are the shell's own, and are on no PATH. */
export const programsNamedBy = (assignment: Assignment): string[] => {
  const { checks, measures = [] } = assignment.config;
  const lines = [...commandLinesOf(assignment), ...[...checks, ...measures].flatMap(({ run }) => run ?? [])];
  return [...new Set(lines.flatMap((line) => parseCommand(line).programs).filter(isMachineProgram))];
};

/** The compilers and runtimes of all the languages that the assignment accepts. */
export const languageToolsOf = ({ config }: Assignment): string[] =>
  config.languages
    .flatMap((name) => [...LANGUAGES[name].build, LANGUAGES[name].run])
    .flatMap((line) => parseCommand(line).tools);

function checkerLinesOf({ files, tests }: Assignment): string[] {
  const names = new Set(tests.flatMap(({ checker }) => checker ?? []));
  const paths = [...names].flatMap((name) => [...checkerFilesOf(files, name).keys()]);
  const languages = new Set(
    paths.flatMap((path) => Object.values(LANGUAGES).find(({ sources }) => matcher(sources)(path)) ?? []),
  );
  return [...languages].flatMap(({ build, run }) => [...build, run]);
}

/** The programs of the checks. Without one, only its points wait. */
export const checkToolsOf = ({ config }: Assignment): string[] => [
  ...config.checks.flatMap(({ run = '' }) => parseCommand(run).tools),
  ...(config.measures ?? []).flatMap(({ run = '', tools = [] }) => [...parseCommand(run).tools, ...tools]),
  ...(config.forbidden ? ['nm'] : []),
  ...(config.memoryChecks ? ['valgrind'] : []),
];

/** For where no later run can settle pending points. */
export const allToolsOf = (assignment: Assignment): string[] => [
  ...new Set([...toolsOf(assignment), ...checkToolsOf(assignment)]),
];
