import type { Files } from '../../model/files.ts';

/** What a successful build left, sorted for running. Every file costs time in every run, so a run gets the fewest. */
export interface Artifacts {
  readonly all: Files;
  /** For a run that may read the driver's sources. */
  readonly withDriver: Files;
  readonly minimal: Files;
  /** The paths of the native programs that the build made. */
  readonly executables: readonly string[];
  /** Whether our own libraries can be loaded into all of them with LD_PRELOAD. */
  readonly acceptsPreload: boolean;
  /** Libraries among the files that every run must load first. */
  readonly preloads: readonly string[];
}

/** `given` are the files that the build started with. */
export function artifactsOf(built: Files, given: Files): Artifacts {
  const executables = [...built].filter(
    ([path, bytes]) => !given.has(path) && !/\.so(\.\d+)*$/.test(path) && isExecutable(bytes),
  );
  return {
    all: built,
    withDriver: built,
    minimal: new Map([...built].filter(([path]) => !/^driver\/.*\.[cho]$/.test(path))),
    executables: executables.map(([path]) => path),
    acceptsPreload:
      process.platform === 'linux' &&
      executables.length > 0 &&
      executables.every(([, bytes]) => acceptsPreload(bytes)),
    preloads: [],
  };
}

/** By the file type in its ELF or Mach-O header, which leaves out object files. */
const isExecutable = (bytes: Buffer): boolean =>
  /^(7f454c46.{24}0[23]|cffaedfe.{16}02)/.test(bytes.toString('hex', 0, 17));

const ELF_CLASS_64 = 2;

/** A 32-bit program complains of a 64-bit library, and a sanitizer insists on being loaded first. */
const acceptsPreload = (bytes: Buffer): boolean =>
  bytes[4] === ELF_CLASS_64 && !/__[atm]san_init/.test(bytes.toString('latin1'));
