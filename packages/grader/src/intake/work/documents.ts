import type { Files } from '../../model/files.ts';
import { decodeSource } from '../../model/text/decode-source.ts';
import { isLibraryPath } from './readable-sources.ts';

const MAX_LISTED = 50;
const MAX_BYTES = { file: 16 << 20, all: 32 << 20, text: 256 << 10 };

/** By how the file starts, since a page must not take a student's word for what a file is. */
const SIGNATURES = {
  'application/pdf': /^%PDF-/,
  'image/png': /^\x89PNG/,
  'image/jpeg': /^\xff\xd8\xff/,
  'image/gif': /^GIF8[79]a/,
  'image/webp': /^RIFF.{4}WEBP/s,
};
const WRITE_UP = /\.md$|(^|\/)(readme|report|answers?|design|write-?up)[^./]*(\.txt)?$/i;

export interface Document {
  readonly path: string;
  readonly type: string;
  /** Absent when it is too large to keep. Plain text is in UTF-8. */
  readonly bytes?: Buffer;
}

/** The PDFs, images and write-ups that were handed in beside the code, apart from the files that are `shown` as code. */
export function documentsIn(files: Files, shown: readonly string[]): Document[] {
  let room = MAX_BYTES.all;
  return [...files]
    .filter(([path]) => !shown.includes(path))
    .flatMap(([path, bytes]) => {
      const type = typeOf(path, bytes);
      return type ? { path, type, bytes } : [];
    })
    .sort(
      (a, b) =>
        Number(isLibraryPath(a.path)) - Number(isLibraryPath(b.path)) ||
        a.path.split('/').length - b.path.split('/').length,
    )
    .slice(0, MAX_LISTED)
    .map(({ path, type, bytes }) => {
      const isText = type === 'text/plain';
      if (bytes.length > Math.min(room, isText ? MAX_BYTES.text : MAX_BYTES.file)) return { path, type };
      room -= bytes.length;
      return { path, type, bytes: isText ? Buffer.from(decodeSource(bytes)) : bytes };
    });
}

function typeOf(path: string, bytes: Buffer): string | undefined {
  const start = bytes.toString('latin1', 0, 12);
  const [type] = Object.entries(SIGNATURES).find(([, signature]) => signature.test(start)) ?? [];
  return type ?? (/\.svg$/i.test(path) ? 'image/svg+xml' : WRITE_UP.test(path) ? 'text/plain' : undefined);
}
