import { isHeaderName, isSourceName } from '../entries/file-kinds.ts';

/** The formats in which feedback can be written, by their extensions. */
export type UploadFormat = 'txt' | 'html' | 'zip' | 'tar' | 'tar.gz' | 'txt.gz';

/** The first match counts. Canvas may number a repeated name before its last extension: `lab.tar-1.gz`. */
const FORMATS: [UploadFormat, RegExp][] = [
  ['html', /\.html?$/i],
  ['zip', /\.zipx?$/i],
  ['tar', /\.tar$/i],
  ['tar.gz', /\.(tgz|tar(-[\da-f-]+)?\.gz)$/i],
  ['txt.gz', /\.gz$/i],
  ['txt', /^[^.]*$|\.(txt|md|log|sh|mk|in|out)$/i],
];

/**
 * Canvas shows a feedback file under the name of one of the student's uploads, so the student's computer opens it as
 * that kind of file. This gives the format that opens under a name, or undefined if we cannot write it, as with a PDF.
 */
export function formatOfUpload(name: string): UploadFormat | undefined {
  if (isSourceName(name) || isHeaderName(name)) return 'txt';
  return FORMATS.find(([, pattern]) => pattern.test(name))?.[0];
}
