/// <reference path="../../sandbox/runner/text.d.ts" />
import { HARNESS, type Project, type Recipe } from './framework.ts';
import dispatch from './harness/dispatch.c';
import report from './harness/report.c';
import { nativeRecipe, type TestUnit } from './native-build.ts';

/** A test file whose `main` registers its cases. */
export interface TestProgram {
  readonly file: string;
  /** What is compiled, if it is not the file itself. */
  readonly path?: string;
}

interface Parts {
  readonly programs: readonly TestProgram[];
  /** Files that all programs share. */
  readonly shared: readonly TestUnit[];
  /** C code that defines `mm_NAME` for each intercepted function. */
  readonly adapter: string;
  readonly adapterOptions?: string;
  /** The framework's functions that run cases. The tests' calls go to the adapter instead. */
  readonly intercepted: readonly string[];
  readonly libraries?: string;
}

/**
 * For frameworks in which each test file has a `main` that runs all of its cases, and that cannot select one. The files
 * are compiled unchanged. Their symbols are then renamed, so that harness/dispatch.c can call the `main` of the wanted file.
 */
export function testProgramsRecipe(project: Project, parts: Parts): Recipe {
  const { programs, shared, adapter, adapterOptions, intercepted, libraries } = parts;
  const rename = (names: readonly string[], suffix = '') =>
    names.map((name) => `--redefine-sym ${name}=mm_${name}${suffix}`).join(' ');
  const table = [
    ...programs.map((_, index) => `DECLARE_PROGRAM(${index})`),
    'static const Program programs[] = {',
    ...programs.map(({ file }, index) => `  PROGRAM(${JSON.stringify(file)}, ${index}),`),
    '  {0}};',
  ];
  const units: TestUnit[] = [
    // It comes first, so that its setUp and tearDown are preferred to any weak ones of the framework's.
    { path: `${HARNESS}/harness.c`, role: 'support', options: adapterOptions },
    ...shared.map((unit) => ({ objcopy: `--localize-symbol=main ${rename(intercepted)}`, ...unit })),
    ...programs.map(({ file, path = file }, index) => ({
      path,
      role: 'program' as const,
      objcopy: `${rename(intercepted)} ${rename(['main', 'setUp', 'tearDown'], `_${index}`)}`,
    })),
  ];
  const harness = { 'programs.h': `${table.join('\n')}\n`, 'harness.c': report + dispatch + adapter };
  return nativeRecipe(project, harness, units, libraries);
}
