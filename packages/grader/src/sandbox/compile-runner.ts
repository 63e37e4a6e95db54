/// <reference path="./runner/text.d.ts" />
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { GraderError } from '../model/errors.ts';
import type { CompiledCache } from './compiled-cache.ts';
import { SCRATCH } from './file-system.ts';
import { runTool } from './run-tool.ts';
import checkMemcpy from './runner/check-memcpy.c';
import clearStack from './runner/clear-stack.c';
import confine from './runner/confine.c';
import folder from './runner/folder.c';
import kernelState from './runner/kernel-state.c';
import main from './runner/main.c';
import processes from './runner/processes.c';
import reportRefusals from './runner/report-refusals.c';
import reset from './runner/reset.c';
import start from './runner/start.c';
import supervise from './runner/supervise.c';
import watch from './runner/watch.c';
import wire from './runner/wire.c';
import { findTool, missingTool } from './tools.ts';

/** In a job's folder. */
export const REFUSALS_FILE = '.mm-refusals';

const AS_PRELOAD = ['-shared', '-fPIC', '-nostdlib', '-fno-builtin', '-fno-stack-protector'];

/** The runner, and the libraries to load before a program on Linux. The source of each says what it is for. */
const SUPPORT_PROGRAMS = {
  runner: {
    source: [wire, reset, folder, processes, kernelState, confine, start, watch, supervise, main].join('\n'),
    options: [],
  },
  'clear-stack': { source: clearStack, options: AS_PRELOAD },
  'check-memcpy': { source: checkMemcpy, options: AS_PRELOAD },
  'report-refusals': {
    source: reportRefusals,
    // Before glibc 2.34, dlsym is in a library of its own.
    options: [
      '-shared',
      '-fPIC',
      `-DREPORT="${SCRATCH}/work/${REFUSALS_FILE}"`,
      '-Wl,--no-as-needed',
      '-ldl',
    ],
  },
};

export type Preload = Exclude<keyof typeof SUPPORT_PROGRAMS, 'runner'>;

/** `scratch` is a folder for the compiler to write to. */
export async function compileSupportProgram(
  name: keyof typeof SUPPORT_PROGRAMS,
  scratch: string,
  cache: CompiledCache,
): Promise<Buffer> {
  const { source, options } = SUPPORT_PROGRAMS[name];
  const compiler = (await findTool('gcc')) ?? (await findTool('cc')) ?? (await findTool('clang'));
  if (!compiler) throw missingTool('gcc');
  const files = await cache.get([compiler.fingerprint, source, options], async () => {
    const out = join(scratch, `compiled-${name}`);
    const { failure } = await runTool(
      compiler.path,
      [...options, '-pipe', '-x', 'c', '-o', out, '-'],
      source,
    );
    if (failure) throw new GraderError(`${compiler.path} cannot compile the grader's runner: ${failure}`);
    return new Map([[name, readFileSync(out)]]);
  });
  return files.get(name) as Buffer;
}
