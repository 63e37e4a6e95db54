import { closeSync, mkdirSync, openSync, readSync, statSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { attempt } from '../inputs/attempt.ts';

const OUR_MARK = '<meta name="generator" content="mm">';

/** Replaces only a page that mm wrote: `mm check quotedb --html mine.c` must not cost anyone their work. */
export function savePage(path: string, page: string): void {
  requireReplaceable(path);
  attempt(`write the page to ${path}`, () => {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, page);
  });
}

export function requireReplaceable(path: string): void {
  attempt(`write the page to ${path}`, () => {
    const entry = statSync(path, { throwIfNoEntry: false });
    if (entry?.isDirectory()) throw new Error('it is a folder');
    if (entry?.isFile() && entry.size > 0 && !startOf(path).includes(OUR_MARK)) {
      throw new Error('it is there already, and is not a page that mm wrote');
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
