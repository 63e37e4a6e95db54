import { messageOf } from '../model/errors.ts';
import type { Files } from '../model/files.ts';
import { decodeText } from '../model/text/decode-text.ts';
import type { Expected, Test } from './assignment.ts';
import { existingSpelling, type FileIndex, spellingsOf } from './file-index.ts';
import { withoutExtension } from './list-tests.ts';
import { expectsWholeOutput, type TestConfig } from './test-schema.ts';
import { asUsed, EXTENSIONS, normalizeText, withHash } from './tests.ts';
import { toleranceOf } from './tolerance.ts';

export interface Reading {
  readonly files: Files;
  readonly index: FileIndex;
  /** Whether the assignment's own command is given a script. */
  readonly runTakesScript: boolean;
  /** Expected files may then be missing. */
  readonly blessing?: boolean;
}

/** The ending of an expected file that is never taken for text. */
export const BINARY = '.bin';

/** Where each of a test's expected files is, or would be written. They are named after its script. */
export function expectedPathsOf(files: Files, { name, script, writes = [] }: TestConfig) {
  const stem = `tests/${script ? withoutExtension(script) : name}`;
  const first = (...paths: [string, ...string[]]) =>
    paths
      .flatMap(spellingsOf)
      .flatMap((path) => [path + BINARY, path])
      .find((path) => files.has(path)) ?? paths[0];
  return {
    stem,
    stdout: first(`${stem}.${EXTENSIONS.stdout}`, `${stem}.ans`),
    stderr: first(`${stem}.${EXTENSIONS.stderr}`),
    exit: existingSpelling(files, `${stem}.${EXTENSIONS.exit}`),
    files: new Map(writes.map((path) => [path, first(`${stem}.writes/${path}`)])),
  };
}

/** An expected file as a regular expression, without the linefeed that ends the file. */
export const regexOf = (bytes: Buffer, flags = ''): RegExp =>
  new RegExp(decodeText(bytes).replace(/\n$/, ''), flags);

export function readTest(config: TestConfig, reading: Reading, problem: (message: string) => Error): Test {
  const { files, index, runTakesScript, blessing } = reading;
  const {
    name,
    script,
    stdin,
    run,
    setup,
    checker,
    compare,
    match = 'exact',
    ignore = [],
    tolerance,
    absoluteTolerance,
    relativeTolerance,
  } = config;
  const paths: string[] = [];
  const read = (path: string, hint = '', isRaw = config.raw) => {
    const bytes = files.get(path);
    if (!bytes) throw problem(`${path} does not exist${hint}`);
    paths.push(path);
    return asUsed(bytes, isRaw || path.endsWith(BINARY));
  };
  const readExpected = (path: string, isOptional = false) => {
    if (expectsWholeOutput(config) && (blessing || (isOptional && !files.has(path)))) return Buffer.alloc(0);
    const bytes = read(path, expectsWholeOutput(config) ? '; mm bless writes it' : '');
    try {
      if (match === 'regex') regexOf(bytes);
    } catch (error) {
      throw problem(`${path}: ${messageOf(error)}`);
    }
    return bytes;
  };
  const readExit = (path: string) => {
    read(path, '; mm bless writes it');
    const text = String(normalizeText(files.get(path) as Buffer)).trim();
    if (/^\d+$/.test(text) && Number(text) < 256) return Number(text);
    throw problem(`${path} must hold one number, from 0 to 255`);
  };

  const matching = (pattern: string) => {
    const found = index.testFilesMatching(pattern);
    if (found.length === 0) throw problem(`no file under tests/ matches "${pattern}"`);
    return found;
  };

  const scriptPath = existingSpelling(files, `tests/${script || `${name}.txt`}`);
  const isNeeded = script || stdin || (!run && runTakesScript) || `${setup} ${run}`.includes('{script}');
  const hasNoScript = script === false || (!isNeeded && !files.has(scriptPath));
  const text = hasNoScript ? Buffer.alloc(0) : read(scriptPath);

  const places = expectedPathsOf(files, config);
  const inputs = new Map([
    ...(config.files ?? [])
      .flatMap((pattern) => matching(pattern))
      .map((path) => [path, read(path)] as const),
    ...index
      .pathsUnder(`${places.stem}.files`)
      .map((path) => [path, read(`${places.stem}.files/${path}`)] as const),
  ]);
  const ofChecker = checker ? index.checkerFiles(checker) : new Map();
  if (checker && ofChecker.size === 0) throw problem(`checkers/${checker} does not exist`);

  const stated = config.output === undefined ? undefined : Buffer.from(config.output);
  const stdout = compare.includes('stdout') ? (stated ?? readExpected(places.stdout, !!checker)) : undefined;
  const written = new Map([...places.files].map(([path, place]) => [path, readExpected(place, !!checker)]));
  const output = { stdout, files: written.size > 0 ? written : undefined };
  const isExact = match === 'exact' && ignore.length === 0 && !toleranceOf(config);
  const expected: Expected = {
    ...(checker ? {} : output),
    stderr: compare.includes('stderr') ? readExpected(places.stderr) : undefined,
    exit: config.exit ?? (compare.includes('exit') && !blessing ? readExit(places.exit) : undefined),
    rules: isExact ? undefined : { match, ignore, tolerance, absoluteTolerance, relativeTolerance },
  };
  const test = {
    ...config,
    script: text,
    hasNoScript: hasNoScript || undefined,
    inputs: inputs.size > 0 ? inputs : undefined,
    expected,
    answer: checker ? output : undefined,
    paths: [...paths, ...ofChecker.keys()],
  };
  return withHash(test, ofChecker);
}
