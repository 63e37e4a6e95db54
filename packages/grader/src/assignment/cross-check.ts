import { parseCommand } from '../model/command.ts';
import { checkUnitTests } from './check-unit-tests.ts';
import type { Problem } from './list-tests.ts';
import type { Config } from './schema.ts';
import { furtherScriptsOf, type TestConfig } from './test-schema.ts';
import { TOLERANCE_KEYS } from './tolerance.ts';

/** What is wrong between keys that are each right alone. */
export function* crossCheck(config: Config): Generator<Problem> {
  const { languages, run, build, files, tests, generated, memoryChecks, unitTests } = config;
  yield* checkUnitTests(config);
  if (languages.length > 0 && (run || build.length > 0)) {
    yield { path: ['languages'], message: 'give either languages, or build and run' };
  }
  if (config.optimize && languages.length === 0)
    yield { path: ['optimize'], message: 'needs languages. Put -O2 in your build command' };
  if (config.prebuild && parseCommand(withoutQuotedCode(config.prebuild)).placeholders.length > 0)
    yield { path: ['prebuild'], message: 'sees no submission, so it takes no placeholder' };
  if (languages.length === 0 && !run && !unitTests && (generated || tests.some((test) => !test.run)))
    yield { path: ['run'], message: 'is missing: give the command, or languages' };
  if (languages.length > 0 && files.project)
    yield { path: ['files', 'project'], message: 'needs build and run, in place of languages' };
  if (languages.length === 0 && files.sources.length === 0 && !files.project && !unitTests) {
    yield { path: ['files', 'sources'], message: "is missing: give patterns such as ['*.c']" };
  }
  if (tests.length === 0 && !generated && !unitTests)
    yield { path: ['tests'], message: 'expected at least one test' };
  if (generated && !config.reference)
    yield { path: ['generated'], message: 'needs a reference to generate from' };
  if (config.settings && !config.reference) yield { path: ['settings'], message: 'needs a reference to set' };
  for (const [index, name] of memoryChecks?.tests.entries() ?? []) {
    if (tests.some((test) => test.name === name && !test.hidden)) continue;
    yield {
      path: ['memoryChecks', 'tests', index],
      message: `expected the name of a visible test, got "${name}"`,
    };
  }
  for (const [index, { run, append }] of config.checks.entries()) {
    if (!run === !append) yield { path: ['checks', index], message: 'give either run or append' };
    if (append && build.length === 0)
      yield { path: ['checks', index, 'append'], message: 'needs a build command' };
  }
  for (const [index, test] of tests.entries()) {
    const message = clashIn(test);
    if (message) yield { path: ['tests', index], message };
  }
  for (const [index, { zero, full, needs, run, scale, scaledBy }] of config.measures?.entries() ?? []) {
    if (zero === full) yield { path: ['measures', index], message: 'zero and full must differ' };
    if (scale === 'logarithmic' && Math.min(zero, full) <= 0)
      yield { path: ['measures', index, 'scale'], message: 'needs zero and full to be above 0' };
    if (scaledBy && !config.measures?.slice(0, index).some(({ name }) => name === scaledBy.measure))
      yield {
        path: ['measures', index, 'scaledBy', 'measure'],
        message: `expected the name of an earlier measure, got "${scaledBy.measure}"`,
      };
    if (needs && !config.checks.some(({ name }) => name === needs))
      yield { path: ['measures', index, 'needs'], message: `expected the name of a check, got "${needs}"` };
    if (run && !run.includes('{script}'))
      yield { path: ['measures', index, 'run'], message: 'expected {script} in it' };
  }
  yield* repeatedNames(config);
  yield* unknownPlaceholders(config);
}

function clashIn(test: TestConfig): string | undefined {
  const { match = 'exact', ignore = [], checker, compare, writes = [], exit } = test;
  const [tolerance, otherTolerance] = TOLERANCE_KEYS.filter((key) => test[key] !== undefined);
  if (tolerance === 'tolerance' && otherTolerance)
    return `tolerance sets both the absolute and the relative one, so it goes without ${otherTolerance}`;
  if (match === 'tokens' && ignore.some((kind) => kind !== 'whitespace' && kind !== 'case'))
    return 'match: tokens can ignore only whitespace and case';
  const ways = [
    match !== 'exact' && `match: ${match}`,
    ignore.includes('order') && 'ignore: [order]',
    match !== 'tokens' && tolerance,
  ].filter(Boolean);
  if (ways.length > 1) return `${ways.join(' and ')} cannot be combined: use a checker`;
  if (checker && ways.length + ignore.length > 0)
    return 'a checker does the comparing, so it goes without match, ignore and tolerance';
  if (test.output !== undefined && match === 'regex')
    return 'a regular expression goes in tests/NAME.out, and not in output';
  if (test.stdin && test.script === false) return 'stdin needs a script';
  return compare.length + writes.length === 0 && exit === undefined && !checker
    ? 'compares nothing'
    : undefined;
}

/** Names become file names and spreadsheet columns, where letter case may not count. */
function* repeatedNames(config: Config): Generator<Problem> {
  const seen = new Set([
    ...(config.warnings ? ['compiler-warnings'] : []),
    ...(config.forbidden ? ['forbidden-calls'] : []),
    ...(config.memoryChecks ? ['memory-leaks', 'memory-errors'] : []),
    ...(config.late ? ['late'] : []),
  ]);
  const named = (['tests', 'checks', 'measures', 'handMarked'] as const).flatMap((key) =>
    (config[key] ?? []).map(({ name }, index) => ({ name, path: [key, index, 'name'] as PropertyKey[] })),
  );
  const further = config.tests.flatMap((test, index) =>
    furtherScriptsOf(test).map(({ name }, place) => ({ name, path: ['tests', index, 'also', place] })),
  );
  for (const { name, path } of [...named, ...further]) {
    const reserved = config.generated && /^generated-\d+$/i.test(name);
    if (reserved || seen.has(name.toLowerCase())) yield { path, message: `"${name}" is taken` };
    seen.add(name.toLowerCase());
  }
}

function* unknownPlaceholders(config: Config): Generator<Problem> {
  const { build, run, checks, files, tests, reference, unitTests } = config;
  const ofBuild = [
    'sources',
    'includes',
    ...(files.header ? ['header'] : []),
    ...(reference ? ['settings'] : []),
  ];
  const ofRun = [...ofBuild, 'script', 'args', ...(unitTests ? ['report'] : [])];
  const commands = [
    ...build.map((command) => ({ path: ['build'], command, known: ofBuild })),
    ...checks.map((check, index) => ({
      path: ['checks', index, 'run'],
      command: check.run ?? '',
      known: ofBuild,
    })),
    { path: ['run'], command: run ?? '', known: ofRun },
    ...tests.flatMap((test, index) =>
      [test, ...furtherScriptsOf(test)].map(({ run = '', setup = '' }) => ({
        path: ['tests', index],
        command: `${setup} ${run}`,
        known: ofRun,
      })),
    ),
  ];
  for (const { path, command, known } of commands) {
    for (const name of parseCommand(withoutQuotedCode(command)).placeholders.filter(
      (name) => !known.includes(name),
    ))
      yield { path, message: `expected one of {${known.join('}, {')}}, got {${name}}` };
  }
}

/** Braces within a longer quoted text may be another language's, as in awk 'NR > 1 {print}'. What a shell is given is a command again. */
function withoutQuotedCode(command: string): string {
  return command.replace(
    /(\b(?:ba|da)?sh +-\w*c +)?('[^']*'|"(?:[^"\\]|\\.)*")/g,
    (_, shell: string | undefined, quoted: string) => {
      if (shell) return shell + withoutQuotedCode(quoted.slice(1, -1).replaceAll('\\"', '"'));
      return /^"\{\w+\}"$/.test(quoted) ? quoted : "''";
    },
  );
}
