/** Where a command starts: at the start of a line, or after an operator that is not within quotes. */
const START = String.raw`(?<=^|[;&|] *)(?=(?:[^'"]|'[^']*'|"[^"]*")*$(?!\n))`;
const INSTALLS = new RegExp(
  String.raw`${START}(sudo( -\w+)* )?((apt(-get)?|pip3?|python3? -m pip|npm|yarn|gem|bundle|conda|brew)( -\S+)* (install|update|upgrade|ci|i)\b|(curl|wget|git clone) )[^;&|\n]*`,
  'gm',
);
const SUDO = new RegExp(String.raw`${START}sudo( -\w+)* `, 'gm');
const PYTHON = new RegExp(String.raw`${START}(?:\w+=\S* +|timeout +\S+ +)*python(?= )`, 'gm');
const BUILDS = /(^|[;&|] *)(gcc|g\+\+|cc|c\+\+|clang(\+\+)?|javac|make|cmake|rustc|ghc|nasm)(-\d+)?( |$)/m;
const FETCHES = /(?<![\w-])(mvnw?|gradlew?|npm|npx|yarn|cargo|dotnet|sbt)(?= )/g;

/** The commands of Classroom's tests, as they can run without a network, root, or the folder of an earlier test. */
export function portCommands(tests: readonly { name: string; setup: string; run: string }[]) {
  const [notes, guesses]: [Set<string>, string[]] = [new Set(), []];
  const port = (line: string) => {
    const kept = line
      .trim()
      .replaceAll('\r\n', '\n')
      .replace(INSTALLS, (step) => {
        notes.add(
          `"${step.trim()}" is left out, since tests have no network. Install that on the machine that grades.`,
        );
        return 'true ';
      })
      .replace(/^(true (&&|;|\n|$)\s*)+/, '');
    const ported = kept.replace(SUDO, '').replace(PYTHON, (start) => `${start}3`);
    if (ported !== kept) notes.add('Commands run without sudo, and python is python3.');
    for (const [tool] of ported.matchAll(FETCHES))
      notes.add(
        `${tool} cannot fetch anything here, and node_modules is not taken from a submission. Try these tests on a right program first.`,
      );
    return ported;
  };

  const earlier: { line: string; isSetup: boolean }[] = [];
  const commands = tests.map(({ name, ...own }) => {
    const [setup, run] = [port(own.setup), port(own.run) || 'true'];
    const program = /(?:^|[\s;&|])(?:\.\/([\w./+-]+)|java .*?\b([A-Z]\w*)(?= |$))/
      .exec(run)
      ?.slice(1)
      .find(Boolean);
    const builds = [
      { line: setup, isSetup: true },
      { line: run, isSetup: false },
    ].filter(({ line }) => BUILDS.test(line));
    // In Classroom, all the tests share one folder.
    const borrowed =
      program && builds.length === 0
        ? (
            earlier.findLast(({ line }) => line.split(/\s+/).includes(program)) ??
            earlier.findLast(({ isSetup }) => isSetup) ??
            earlier.at(-1)
          )?.line
        : undefined;
    earlier.push(...builds);
    if (borrowed)
      guesses.push(
        `"${name}" first runs "${borrowed}", since it no longer finds what an earlier test built.`,
      );
    return { setup: [borrowed, setup].filter(Boolean).join(' && '), run };
  });

  // What every test does first is the build. It then runs once, and a crash can be located.
  const common = commands.find(({ setup }) => BUILDS.test(setup))?.setup;
  const build = commands.every(({ setup, run }) => (setup || run) === common) ? common : undefined;
  return {
    build,
    commands: build ? commands.map(({ run }) => ({ setup: '', run })) : commands,
    notes: [...notes, ...(build ? [] : guesses)],
  };
}
