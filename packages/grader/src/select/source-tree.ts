import { InputError } from '../model/errors.ts';
import type { Files } from '../model/files.ts';
import { memoize, once } from '../model/memoize.ts';
import {
  C_FAMILY,
  C_PLUS_PLUS,
  folderOf,
  GENERATED,
  HEADERS,
  isWithin,
  matcher,
  nameOf,
  someOf,
  stemOf,
} from './paths.ts';
import { bareCode, macrosIn, type Scan, scanSource, stripComments } from './scan-source.ts';

const LIMIT = { files: 500, MiB: 8 };
const MAKEFILES = ['Makefile', 'GNUmakefile', 'Makefile.txt', 'CMakeLists.txt'];

/** A submission's files, and what can be read from each without compiling it. */
export class SourceTree {
  readonly paths: readonly string[];

  constructor(
    readonly files: Files,
    readonly starter: Files = new Map(),
  ) {
    this.paths = [...files.keys()].filter((path) => !GENERATED.test(path)).sort();
  }

  readonly text = memoize((path: string) => this.files.get(path)?.toString() ?? '');
  /** A file's text without comments or whitespace, for comparing files and their sizes. */
  readonly code = memoize((path: string) => bareCode(this.text(path)));
  /** The identifiers and keywords in a file, outside comments and literals. */
  readonly words = memoize((path: string) => new Set(stripComments(this.text(path)).match(/[A-Za-z_]\w*/g)));
  /** What a C or C++ file defines, declares and includes. Empty for any other file. */
  readonly scan = memoize(
    (path: string): Scan =>
      scanSource(C_FAMILY.test(path) ? this.text(path) : '', (macro) => this.#headerMacros().has(macro)),
  );
  readonly makefiles = once(() => this.paths.filter(matcher(MAKEFILES)));
  readonly #headerMacros = once(
    () => new Set(this.matching(HEADERS).flatMap((path) => macrosIn(stripComments(this.text(path))))),
  );
  readonly #starterCode = once(
    () => new Set([...this.starter.values()].map((bytes) => bareCode(String(bytes)))),
  );
  readonly #stemsInMakefile = memoize(
    (makefile: string) =>
      new Set(
        this.text(makefile)
          .replace(/#.*/g, '')
          .match(/[\w+-]{1,200}\.\w+/g)
          ?.map(stemOf),
      ),
  );
  readonly #byName = once(() => {
    const byName = new Map<string, string[]>();
    for (const path of this.paths)
      if (!byName.get(nameOf(path))?.push(path)) byName.set(nameOf(path), [path]);
    return byName;
  });

  /** The files whose names match. Callers scan them all, so this throws an InputError if that would take too long. */
  matching(patterns: readonly string[]): string[] {
    const paths = this.paths.filter(matcher(patterns));
    const bytes = paths.reduce((total, path) => total + (this.files.get(path)?.length ?? 0), 0);
    if (paths.length > LIMIT.files || bytes > LIMIT.MiB * 2 ** 20) {
      throw new InputError(
        `its files named ${patterns.join(' or ')} pass the limit of ${LIMIT.files} files or ${LIMIT.MiB} MiB`,
      );
    }
    return paths;
  }

  /** The files with the same name as `path`, in any folder and any letter case. */
  named(path: string): readonly string[] {
    return this.#byName().get(nameOf(path)) ?? [];
  }

  /** The lower-case file names that `paths` #include directly. A file that includes its own name is not counted. */
  includedBy(paths: readonly string[]): Set<string> {
    const includedNames = (path: string) =>
      this.scan(path)
        .includes.map(({ spelled }) => nameOf(spelled))
        .filter((name) => name !== nameOf(path));
    return new Set(paths.flatMap(includedNames));
  }

  /** A function that both files define, so that they cannot be linked together. */
  sharedFunction(a: string, b: string): string | undefined {
    const kind = C_PLUS_PLUS.test(a) && C_PLUS_PLUS.test(b) ? 'signatures' : 'defines';
    if ([a, b].every((path) => this.scan(path).defines.has('main'))) return 'main';
    return [...this.scan(a)[kind]].find((name) => this.scan(b)[kind].has(name));
  }

  /** Whether a file is empty or is unmodified starter code, ignoring comments and whitespace. */
  isEmptyOrStarter(path: string): boolean {
    return this.code(path) === '' || this.#starterCode().has(this.code(path));
  }

  /**
   * Whether a Makefile or CMakeLists.txt in or above the folder of `near` mentions this file with any extension, so
   * that list.o counts for list.c. The Makefile is searched as text, and never run.
   */
  isInMakefile(path: string, near = path): boolean {
    return this.makefiles().some(
      (makefile) => isWithin(near, folderOf(makefile)) && this.#stemsInMakefile(makefile).has(stemOf(path)),
    );
  }

  /** Lists the submission's files, for the end of an error message. */
  describe(): string {
    return this.paths.length > 0 ? `it holds ${someOf(this.paths)}` : 'it is empty';
  }
}
