import type { Files } from '../../model/files.ts';
import type { Sources } from '../../model/sources.ts';
import { decodeText, toUtf8 } from '../../model/text/decode-text.ts';
import { isHeaderName, isSourceName } from '../entries/file-kinds.ts';

const MAX_FILES = 200;
const MAX_BYTES = { file: 256 << 10, all: 2 << 20 };
export const CUT = '\n… mm has left out the rest of this file\n';

const isCode = (path: string) => isSourceName(path) || isHeaderName(path);

/** The text of the `chosen` files, code first, for a person to read. When none was chosen, that of all the code. */
export function readableSources(files: Files, chosen: readonly string[] = []): Sources {
  const paths = chosen.length > 0 ? chosen : [...files.keys()].filter(isCode);
  let room = MAX_BYTES.all;
  const texts = [...paths.filter(isCode), ...paths.filter((path) => !isCode(path))]
    .slice(0, MAX_FILES)
    .flatMap((path) => {
      const bytes = toUtf8(files.get(path) ?? Buffer.alloc(0));
      if (!isCode(path) && bytes.includes(0)) return [];
      const kept = bytes.subarray(0, Math.min(MAX_BYTES.file, room));
      room -= kept.length;
      return [
        [path, decodeText(kept).replace(/\r\n?/g, '\n') + (kept.length < bytes.length ? CUT : '')] as const,
      ];
    });
  return Object.fromEntries(texts);
}
