/// <reference path="../../sandbox/runner/text.d.ts" />
import { type Framework, HARNESS } from './framework.ts';
import runCases from './harness/RunCases.java';

/** The JVM's threads and heap otherwise grow with the machine, and a score must not. */
export const JVM = [
  '-XX:+UseSerialGC',
  '-XX:TieredStopAtLevel=1',
  '-XX:-UsePerfData',
  '-XX:ActiveProcessorCount=1',
];

const DEBIAN_JARS = [
  ...['api', 'engine', 'params'].map((part) => `junit-jupiter-${part}`),
  ...['commons', 'engine', 'launcher'].map((part) => `junit-platform-${part}`),
  ...['opentest4j', 'apiguardian-api', 'univocity-parsers'],
].map((name) => `/usr/share/java/${name}.jar`);

/** Any jar among the test files comes first on the class path, so a course can bring its own JUnit. */
export const junit5: Framework = {
  title: 'JUnit 5',
  sources: ['*.java'],
  isUsedBy: (path, text) =>
    path.endsWith('.java') && /^\s*import\s+(static\s+)?org\.junit\.jupiter\./m.test(text),
  ownFiles: /(^|\/)(junit-platform\.properties|module-info\.java|junit[^/]*\.jar)$/,
  tools: ['javac', 'java'],
  packages: ['junit5'],
  probe: `find . -name 'junit-platform-*.jar' | grep . || cksum ${DEBIAN_JARS.join(' ')}`,
  overhead: { cpuSeconds: 3, memoryMiB: 256 },
  runsBatches: true,
  list: '--list',
  recipe({ tests, testSources, sources, options, memoryMiB }) {
    const ofTests = (extension: string) => [...tests.keys()].filter((path) => path.endsWith(extension));
    // Paths travel in argument files, so that none is read as shell code.
    const argumentFile = (words: readonly string[]) =>
      words.map((word) => `${JSON.stringify(word)}\n`).join('');
    const javac = `javac ${JVM.map((option) => `-J${option}`).join(' ')} -J-Xmx512m -encoding UTF-8 -proc:none -g`;
    const compiled = [...sources.keys(), ...ofTests('.java'), `${HARNESS}/RunCases.java`];
    return {
      harness: {
        'RunCases.java': runCases,
        'class-path': argumentFile(['-cp', [...ofTests('.jar'), ...DEBIAN_JARS, HARNESS].join(':')]),
        sources: argumentFile(compiled.map((path) => `./${path}`)),
        'test-sources': testSources.map((path) => `${path}\n`).join(''),
      },
      build: [
        `${javac} ${options.any} @${HARNESS}/class-path -sourcepath '' -d ${HARNESS}/classes @${HARNESS}/sources`,
        // The harness loads the other classes afresh for each case, so they must not be on its own class path.
        `mv ${HARNESS}/classes/mmunit ${HARNESS}/`,
      ],
      run: `java ${JVM.join(' ')} -Xmx${Math.ceil(memoryMiB)}m -ea @${HARNESS}/class-path mmunit.RunCases`,
    };
  },
};
