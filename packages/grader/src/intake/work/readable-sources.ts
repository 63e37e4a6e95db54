import type { Files } from '../../model/files.ts';
import type { Sources } from '../../model/sources.ts';
import { decodeSource } from '../../model/text/decode-source.ts';
import { toUtf8 } from '../../model/text/decode-text.ts';
import { isHeaderName, isSourceName } from '../entries/file-kinds.ts';

const MAX_FILES = 1000;
const MAX_BYTES = { file: 256 << 10, all: 2 << 20 };
export const CUT = '\n… mm has left out the rest of this file\n';

const isCode = (path: string) => isSourceName(path) || isHeaderName(path);

/** Whether a file is in a folder that usually holds other people's code. */
export const isLibraryPath = (path: string): boolean =>
  /(^|\/)(vendor(ed)?|third[-_]?party|3rd[-_]?party|extern(al)?s?|_?deps|libs?|unity|g(oogle)?test|catch2?)\//i.test(
    path,
  );

/** If there is too much to keep, what is left out is least likely to be the student's own code. */
const priorityOf = (path: string) =>
  (isCode(path) ? 0 : 2000) + (isLibraryPath(path) ? 1000 : 0) + path.split('/').length;

/** The text of the `chosen` files, own code first, for a person to read. When none was chosen, that of all the code. */
export function readableSources(files: Files, chosen: readonly string[] = []): Sources {
  const paths = chosen.length > 0 ? chosen : [...files.keys()].filter(isCode);
  let room = MAX_BYTES.all;
  const texts = paths
    .toSorted((a, b) => priorityOf(a) - priorityOf(b))
    .slice(0, MAX_FILES)
    .flatMap((path) => {
      const bytes = toUtf8(files.get(path) ?? Buffer.alloc(0));
      if (!isCode(path) && bytes.includes(0)) return [];
      const kept = bytes.subarray(0, Math.min(MAX_BYTES.file, room));
      room -= kept.length;
      return [
        [path, decodeSource(kept).replace(/\r\n?/g, '\n') + (kept.length < bytes.length ? CUT : '')] as const,
      ];
    });
  return Object.fromEntries(texts);
}
