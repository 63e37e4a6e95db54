import { MAX_OUTPUT_KIB } from '../../assignment/schema-parts.ts';
import { ANY_LANGUAGE, buildOf } from './build-of.ts';
import { type Problem, refusal } from './kattis-problem.ts';
import type { Source } from './source.ts';
import type { Typed } from './suite.ts';

/** The typical defaults that the format's specification names. It has none for time. */
const DEFAULTS = { memoryMiB: 2048, outputMiB: 8, cpuSeconds: 2 };

const LANGUAGE_CODES = {
  c: 'c',
  'c++': 'cpp',
  java: 'java',
  python: 'python3',
  javascript: 'javascript',
  run: '',
};

/** How programs are built, and under which limits they run. */
export function environmentOf(source: Source, problem: Problem): { keys: Typed; notes: string[] } {
  // Kattis builds submissions itself, so a Makefile beside data/ is for the statement or the generators.
  const { keys, note } = source.pathsUnder('data').length > 0 ? ANY_LANGUAGE : buildOf(source);
  const allowed = problem.languages?.includes('all') ? undefined : problem.languages;
  const languages = keys.languages?.filter((name) => allowed?.includes(LANGUAGE_CODES[name]) ?? true);
  if (languages?.length === 0) throw refusal(source, `mm has none of its languages: ${allowed?.join(', ')}`);
  const cpuSeconds = problem.limits?.time_limit ?? timeLimitBeside(source);
  const memoryMiB = problem.limits?.memory ?? DEFAULTS.memoryMiB;
  const limits = {
    cpuSeconds: cpuSeconds ?? DEFAULTS.cpuSeconds,
    memoryMiB,
    // Kattis has no limit on the stack but that on memory.
    stackMiB: Math.ceil(memoryMiB),
    outputKiB: Math.min(MAX_OUTPUT_KIB, (problem.limits?.output ?? DEFAULTS.outputMiB) * 1024),
  };
  return {
    keys: { ...keys, languages, optimize: languages && true, limits },
    notes: [
      ...(allowed ? [] : [note]),
      ...(cpuSeconds
        ? []
        : [
            `Kattis works out a time limit from its own solutions. Here it is ${DEFAULTS.cpuSeconds} s of CPU.`,
          ]),
    ],
  };
}

/** The legacy problem.yaml has no key for it, so Kattis and DOMjudge each keep it in a file of their own. */
function timeLimitBeside(source: Source): number | undefined {
  const ofDomjudge = /^\s*timelimit\s*=\s*['"]?([^'"\s]+)/m.exec(source.text('domjudge-problem.ini'))?.[1];
  const text = source.text('.timelimit').trim() || ofDomjudge;
  if (text && !(Number(text) > 0))
    throw refusal(source, `expected its time limit as a number of seconds, got "${text.slice(0, 60)}"`);
  return text ? Number(text) : undefined;
}
