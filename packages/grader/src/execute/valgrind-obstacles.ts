// valgrind watches the heap by putting its own malloc in place of the program's, through the dynamic loader. When that
// fails it reports no leaks and no errors, just as it does for a right program. So the build is inspected first.
import { filesUnder } from '../model/files.ts';
import { bareCode, stripComments } from '../select/scan-source.ts';
import { type Linkage, linkageOf } from './faults/elf.ts';
import type { Input } from './launchers/launcher.ts';
import type { Program } from './program.ts';

/** What keeps valgrind from seeing a program's heap, or lets the program choose what it reports. */
export type Obstacle = 'static' | 'sanitizer' | 'replaced-malloc' | 'own-heap' | 'client-requests';

export const OBSTACLES: Record<Obstacle, string> = {
  static: 'is linked statically',
  sanitizer: 'is built with a sanitizer',
  'replaced-malloc': 'defines its own malloc',
  'own-heap': "has an allocator of its own in place of the C library's malloc",
  'client-requests': 'makes client requests to valgrind',
};

const SANITIZER = /^__(a|hwa|l|m|t)san_init$/;
/** The last are C++'s operator new and new[]. */
const ALLOCATOR = /^((m|c|re|aligned_)alloc|reallocarray|posix_memalign|_Zn[wa][mj].*)$/;

/** The instructions that start every client request in valgrind.h, for x86-64, x86 and arm64. */
const CLIENT_REQUESTS = [
  '48c1c70348c1c70d48c1c73d48c1c733',
  'c1c703c1c70dc1c71dc1c713',
  '8c0dcc938c35cc938ccdcc938cf5cc93',
].map((hex) => Buffer.from(hex, 'hex'));

/** The obstacles in the executables that a run may start, and in the shared libraries that were built with them. */
export async function obstaclesIn(program: Program, { run }: Pick<Input, 'run'>): Promise<Obstacle[]> {
  const { all, executables } = (await program.workspace()).artifacts;
  const named = run ? [] : executables.filter((path) => program.plan.run.products.includes(path));
  const started = named.length > 0 ? named : executables;
  const binaries = [...all]
    .filter(([path]) => started.includes(path) || /\.so(\.\d+)*$/.test(path))
    .flatMap(([path, bytes]) => {
      const linkage = linkageOf(bytes);
      return linkage ? [{ ...linkage, bytes, isExecutable: started.includes(path) }] : [];
    });
  const has: HasSymbol = (table, pattern) =>
    binaries.some((binary) => [...binary[table]].some((name) => pattern.test(name)));
  const makesRequests = binaries.some(({ bytes }) => CLIENT_REQUESTS.some((code) => bytes.includes(code)));
  const found: Record<Obstacle, boolean> = {
    static: binaries.some(({ isExecutable, hasLoader }) => isExecutable && !hasLoader),
    sanitizer: has('imports', SANITIZER) || has('defines', SANITIZER) || has('exports', SANITIZER),
    'replaced-malloc': has('exports', ALLOCATOR),
    'own-heap': hasOwnHeap(program, has) && !(makesRequests && describesBlocks(program)),
    'client-requests': makesRequests && !areRequestsTheDrivers(program),
  };
  return (Object.keys(found) as Obstacle[]).filter((obstacle) => found[obstacle]);
}

type HasSymbol = (table: keyof Omit<Linkage, 'hasLoader'>, pattern: RegExp) => boolean;

/** A program that never calls the real malloc may simply need no heap, so there must also be a sign of a substitute. */
function hasOwnHeap(program: Program, has: HasSymbol): boolean {
  if (has('imports', ALLOCATOR) || has('exports', ALLOCATOR)) return false;
  return (
    has('defines', /^(__wrap_)?[mc]alloc$/) ||
    (has('imports', /^(s?brk|mmap(64)?)$/) && has('defines', /alloc/i)) ||
    submittedCode(program).some((text) => /^[ \t]*#[ \t]*define[ \t]+[mc]alloc\b/m.test(stripComments(text)))
  );
}

/** With these client requests, any allocator can show valgrind its blocks. */
const describesBlocks = ({ plan }: Program): boolean =>
  [...plan.files.values()].some(
    (bytes) => bytes.includes('VALGRIND_MALLOCLIKE') || bytes.includes('VALGRIND_MEMPOOL'),
  );

/** An instructor's driver may need requests, as it does to register the stacks of user-level threads. */
const areRequestsTheDrivers = (program: Program): boolean =>
  [...filesUnder(program.assignment.files, 'driver').values()].some((bytes) => bytes.includes('VALGRIND_')) &&
  !submittedCode(program).some((text) => bareCode(text).includes('VALGRIND'));

const submittedCode = ({ plan }: Program): string[] =>
  [...plan.origins.keys()]
    .filter((path) => /\.(c|cc|cpp|cxx|h|hh|hpp)$/i.test(path))
    .map((path) => plan.files.get(path)?.toString('latin1') ?? '');
