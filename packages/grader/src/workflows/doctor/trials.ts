import { describeEnding } from '../../model/ending.ts';
import type { Files } from '../../model/files.ts';
import type { Box } from '../../sandbox/box.ts';
import { type Outcome, succeeded } from '../../sandbox/job.ts';

/** Puts a tool to work. Gives what it did, and throws what went wrong. */
export type Trial = (box: Box) => Promise<string>;

const LIMITS = {
  cpuSeconds: 20,
  wallSeconds: 30,
  memoryMiB: 1024,
  outputKiB: 64,
  diskMiB: 16,
  processes: 512,
};

const LEAKS = `#include <stdio.h>
#include <stdlib.h>
int main(void) {
  char *lost = malloc(24);
  return lost == NULL || puts("ok") < 0;
}
`;
const LINE_OF_LEAK = '(trial.c:4)';
const THROWS = '#include <cstdio>\nint main() { try { throw 1; } catch (int) { std::puts("ok"); } }\n';
const SOURCES = new Map([
  ['trial.c', Buffer.from(LEAKS)],
  ['other.c', Buffer.from('int other(int number) { return number; }\n')],
  ['trial.cpp', Buffer.from(THROWS)],
]);

export async function versionOf(box: Box, name: string): Promise<string> {
  const argv = [name, name.startsWith('java') ? '-version' : '--version'];
  const { stdout, stderr } = await run(box, 'it does not start', argv);
  return `${stdout}${stderr}`.split('\n')[0] ?? '';
}

export const buildsC: Trial = (box) => buildAndRun(box, ['gcc', '-std=gnu17', 'trial.c']);

export const buildsCPlusPlus: Trial = (box) => buildAndRun(box, ['g++', '-std=gnu++17', 'trial.cpp']);

/** The built-in assignments ask for DWARF 4, but an instructor's own may have a plain -g. */
export const findsLeak: Trial = (box) =>
  findLeak(box, '-g').then(
    () => 'found a leak at its line',
    async () => {
      await findLeak(box, '-gdwarf-4');
      return 'found a leak at its line, but only with -gdwarf-4: put that in the build of your own assignments';
    },
  );

async function buildAndRun(box: Box, command: string[]): Promise<string> {
  const { stdout } = await run(box, 'what it builds does not run', ['./trial'], await build(box, command));
  if (String(stdout) !== 'ok\n')
    throw new Error(`what it builds should print "ok", and printed ${JSON.stringify(String(stdout))}`);
  return 'built and ran a program';
}

async function findLeak(box: Box, debugOption: string): Promise<void> {
  // valgrind 3.19 gets through one file of clang's DWARF 5, and gives up at a second.
  const files = await build(box, ['gcc', debugOption, 'other.c', 'trial.c']);
  const argv = ['valgrind', '--quiet', '--vgdb=no', '--leak-check=full', '--show-leak-kinds=all', './trial'];
  const { stderr } = await run(box, 'it cannot check a small program', argv, files);
  if (!stderr.includes(LINE_OF_LEAK))
    throw new Error(`it should report a leak at ${LINE_OF_LEAK}, and said ${causeIn(stderr) ?? 'nothing'}`);
}

const build = async (box: Box, command: string[]) =>
  (await run(box, `${command[0]} cannot build a small program`, [...command, '-o', 'trial', '-lm'])).files;

async function run(box: Box, failure: string, argv: string[], files: Files = SOURCES): Promise<Outcome> {
  const outcome = await box.run({ argv, files, limits: LIMITS, collect: true });
  if (succeeded(outcome)) return outcome;
  throw new Error(`${failure}: ${causeIn(outcome.stderr) ?? describeEnding(outcome.ending)}`);
}

function causeIn(stderr: Buffer): string | undefined {
  const lines = String(stderr)
    .replace(/^==\d+== */gm, '')
    .split('\n')
    .filter(Boolean);
  return (lines.find((line) => /error|fatal|cannot/i.test(line)) ?? lines[0])?.slice(0, 200);
}
