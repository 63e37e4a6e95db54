import { closeSync, mkdirSync, openSync, readSync, statSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { attempt } from '../inputs/attempt.ts';

/** A kind of file that we write. A file that has its `mark` near the start may be replaced. */
interface Kind {
  readonly name: string;
  readonly mark: string;
  readonly otherwise: string;
}

const PAGE: Kind = {
  name: 'page',
  mark: '<meta name="generator" content="mm">',
  otherwise: 'a page that mm wrote',
};
export const JUNIT_REPORT: Kind = { name: 'report', mark: '<testsuite', otherwise: 'a JUnit report' };

/** Replaces only a file of the same kind: `mm check quotedb --html mine.c` must not cost anyone their work. */
export function savePage(path: string, page: string, kind = PAGE): void {
  requireReplaceable(path, kind);
  attempt(`write the ${kind.name} to ${path}`, () => {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, page);
  });
}

export function requireReplaceable(path: string, { name, mark, otherwise } = PAGE): void {
  attempt(`write the ${name} to ${path}`, () => {
    const entry = statSync(path, { throwIfNoEntry: false });
    if (entry?.isDirectory()) throw new Error('it is a folder');
    if (entry?.isFile() && entry.size > 0 && !startOf(path).includes(mark)) {
      throw new Error(`it is there already, and is not ${otherwise}`);
    }
  });
}

/** Enough to hold the mark. The file may be anyone's, and of any size. */
function startOf(path: string): Buffer {
  const [descriptor, start] = [openSync(path, 'r'), Buffer.alloc(200)];
  try {
    return start.subarray(0, readSync(descriptor, start));
  } finally {
    closeSync(descriptor);
  }
}
