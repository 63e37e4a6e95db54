import { posix } from 'node:path';
import picomatch from 'picomatch';
import { asUsed } from '../../assignment/tests.ts';
import { quote } from '../../model/command.ts';
import { type Files, filesUnder, filesWithin } from '../../model/files.ts';
import { C_OPTIONS } from '../../select/languages.ts';
import { someOf } from '../../select/paths.ts';
import type { Source } from './source.ts';
import type { Row, Suite } from './suite.ts';

/** Runs a command in a folder of these files, and gives the files that it leaves. */
export type RunCommand = (line: string, files: Files) => Promise<Files>;

/** The suite's own tester sets no limit. */
const CPU_SECONDS = 10;
/** The tester runs commands in bash. Plain words, pipes and redirections mean the same to sh. */
const ONLY_IN_BASH = /[^\w@%+=:,./ <>|;&*-]|&>|\|&|<<|\b(echo|printf|source|time|let|read|kill)\b/;
const EXPECTED = ['out', 'err', 'rc', 'other'];

/** The folders that hold tests in the layout of OSTEP's projects. */
export const ostepFoldersIn = ({ paths }: Source): string[] => [
  ...new Set(paths.filter((path) => /(^|\/)\d+\.run$/.test(path)).map(posix.dirname)),
];

/** N.run is a command. It must print N.out and N.err, exit with N.rc, and write tests-out/N.other if there is an N.other. */
export async function importOstep(source: Source, folder: string, runCommand: RunCommand): Promise<Suite> {
  const at = (name: string) => posix.join(folder, name);
  const names = source.paths
    .filter((path) => folder === '.' || path.startsWith(`${folder}/`))
    .map((path) => posix.relative(`/${folder}`, `/${path}`));
  const [tests, notes, rows]: [Map<string, Buffer>, string[], Row[]] = [new Map(), [], []];
  // The tester joins a file's lines into one.
  const commandIn = (name: string) =>
    source
      .text(at(name))
      .trim()
      .replace(/\s*\n\s*/g, ' ');

  for (const name of names.flatMap((path) => /^(\d+)\.run$/.exec(path)?.[1] ?? [])) {
    const lacking = ['out', 'err', 'rc']
      .map((part) => `${name}.${part}`)
      .filter((file) => !names.includes(file));
    if (lacking.length > 0) {
      notes.push(`Test ${name} is left out, since it lacks ${lacking.join(', ')}.`);
      continue;
    }
    let [pre, run, post] = ['pre', 'run', 'post'].map((part) => commandIn(`${name}.${part}`)) as [
      string,
      string,
      string,
    ];
    const expected = new Map(
      EXPECTED.map((part) => `${name}.${part}`)
        .filter((file) => names.includes(file))
        .map((file) => [file, source.read(at(file))]),
    );
    const once = names.includes('pre') ? 'bash tests/pre' : '';
    const inputsOf = (...lines: string[]) =>
      filesNamedIn(lines.join(' '), names, (path) => source.read(at(path)));

    if ([...expected.keys()].some((file) => pre.includes(`tests/${file}`))) {
      const given = filesWithin('tests', new Map([...inputsOf(pre), ...expected]));
      const left = await runCommand(`mkdir -p tests-out; ${pre}`, given);
      for (const [file, bytes] of filesUnder(left, 'tests'))
        if (expected.has(file)) expected.set(file, bytes);
      notes.push(
        `${name}.pre writes the test's expected files. It was run once here, so they hold what this machine prints.`,
      );
      if (
        [...left].every(
          ([path, bytes]) => expected.has(path.replace('tests/', '')) || given.get(path)?.equals(bytes),
        )
      )
        pre = '';
    }
    const other = expected.get(`${name}.other`);
    // Otherwise it only tidies up, and each test has a new folder.
    if (other && post && !/^rm [^;&|]*$/.test(post))
      run = `${run}; status=$?; (${post}) >/dev/null 2>&1; exit $status`;

    const inputs = inputsOf(once, pre, run);
    for (const [path, bytes] of [...inputs, ...expected])
      if (!/\.(rc|other)$/.test(path) || inputs.has(path)) tests.set(path, bytes);
    if (other) tests.set(`${name}.writes/tests-out/${name}.other`, other);
    const absent = [...run.matchAll(/(?<![\w/-])tests\/([\w./-]+)/g)].filter(
      ([, path = '']) => !names.some((file) => file.startsWith(path)),
    );
    if (absent.length > 0)
      notes.push(
        `Test ${name} names ${someOf(absent.map(([path]) => path))}, which is not there. That may be its point.`,
      );

    const exit = Number(String(expected.get(`${name}.rc`)).replace(/\D/g, ''));
    if (exit > 128 && exit < 160)
      notes.push(
        `Test ${name} expects status ${exit}. If that stands for a crash, no program passes it here.`,
      );
    // The tester does not look at how these end.
    const steps = [
      /tests-out\b/.test(`${pre} ${run}`) && 'mkdir tests-out',
      once,
      pre && `${inItsShell(pre)}; true`,
    ];
    rows.push({
      name,
      description:
        source
          .text(at(`${name}.desc`))
          .trim()
          .replace(/\s+/g, ' ') || undefined,
      setup: steps.filter(Boolean).join('; ') || undefined,
      run: inItsShell(run),
      files: inputs.size > 0 ? [...inputs.keys()] : undefined,
      writes: other && [`tests-out/${name}.other`],
      script: names.includes(`${name}.txt`) ? false : undefined,
      exit: exit || undefined,
    });
  }

  const program =
    rows.flatMap(({ run }) => /(?<![\w.])\.\/([\w.+-]+)(?![\w./])/.exec(run ?? '')?.[1] ?? [])[0] ??
    'program';
  const hasMakefile = ['Makefile', 'makefile'].some((name) => source.has(posix.join(folder, '..', name)));
  // A checkout on Windows has carriage returns everywhere. Anywhere else they are part of a test.
  const isFromWindows = names.some((path) => path.endsWith('.rc') && source.read(at(path)).includes('\r'));
  const raw = !isFromWindows && [...tests.values()].some((bytes) => !asUsed(bytes, false).equals(bytes));
  return {
    layout: 'ostep',
    config: {
      ...(hasMakefile
        ? { files: { project: true }, build: 'make' }
        : {
            files: { sources: ['*.c'] },
            build: `gcc ${C_OPTIONS} -pthread -o ${program} {sources} {includes} -lm`,
          }),
      limits: { cpuSeconds: CPU_SECONDS },
      defaults: { points: 1, compare: ['stdout', 'stderr'], exit: 0, raw: raw || undefined },
      tests: rows,
    },
    tests,
    notes: [
      hasMakefile
        ? "Each student's own Makefile builds their program."
        : `The tester builds nothing, so gcc builds ./${program} from the student's C files.`,
      `Each test is worth 1 point, and gets ${CPU_SECONDS} s of CPU and a new folder. One that needs what an earlier test left needs a setup.`,
      ...notes,
    ],
  };
}

const inItsShell = (line: string) => (ONLY_IN_BASH.test(line) ? `bash -c ${quote(line)}` : line);

/** The files that a command names, and those that they name in turn, such as a script that an input starts. */
function filesNamedIn(line: string, all: readonly string[], read: (path: string) => Buffer): Files {
  const found = new Map<string, Buffer>();
  const take = (text: string, isMeant: (path: string, word: string) => boolean) => {
    for (const word of new Set(text.match(/[\w.*?[\]/+-]+/g))) {
      for (const path of all.filter((path) => !found.has(path) && isMeant(path, word)))
        found.set(path, read(path));
    }
  };
  const lies = (path: string, named: string) => `${path}/`.startsWith(`${named.replace(/\/$/, '')}/`);
  const isNamed = (path: string, word: string) => lies(path, word.replace(/^(\.\/)?(tests\/)?/, ''));
  take(line, (path, word) =>
    /^tests\/.*[*?[]/.test(word)
      ? picomatch(word)(`tests/${path}`)
      : word.includes('tests/') || line.includes('cd tests')
        ? isNamed(path, word)
        : false,
  );
  for (const bytes of found.values()) {
    if (bytes.length < 2 ** 16)
      take(
        bytes.toString('latin1'),
        (path, word) =>
          !/^\d+\.(out|err|rc|other|run|desc)$|\.(c|cc|cpp|h)$/.test(path) && isNamed(path, word),
      );
  }
  return found;
}
