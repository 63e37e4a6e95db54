import { gzipSync } from 'node:zlib';
import { isArchiveName } from '../../intake/entries/file-kinds.ts';
import { formatOfUpload, type UploadFormat } from '../../intake/sites/canvas-upload-format.ts';
import type { Warn } from '../../model/errors.ts';
import type { Results, SubmissionResult } from '../../model/results.ts';
import { feedbackFile, type Pages } from '../write-reports.ts';
import type { AddressOf } from './feedback-address.ts';

/**
 * Canvas splits a file's name at underscores. If the first part is `anon`, the next two are the anonymous id and the
 * upload's id. Otherwise the first two numbers are the ids of the user and the upload, so the student's name must be
 * neither `anon` nor a number.
 */
export const canvasAddress: AddressOf = ({ student, upload }) => {
  if (student?.site !== 'canvas' || !upload) return undefined;
  const { siteId, name = '' } = student;
  const namePart = name.replace(/[^\p{L}\p{M}\p{N}]/gu, '').replace(/^(\d*|anon)$/, 'student$&');
  const owner = siteId.startsWith('anon_') ? siteId : `${namePart}_${siteId}`;
  return { recipient: `user ${siteId}`, prefix: `${owner}_${upload}_` };
};

/**
 * Feedback in the format of the student's upload, under whose name Canvas shows it. Canvas takes the file's media type
 * from the name that we give it, so that name has the format's extension.
 */
export async function canvasFeedbackFile(
  results: Results,
  submission: SubmissionResult,
  pages: Pages | undefined,
  warn: Warn,
): Promise<[name: string, content: Buffer]> {
  const { tarOf, zipOf } = await import('../write-archives.ts');
  const format = chooseFormat(submission, warn);
  const text = () => feedbackFile(results, submission)[1];
  const page = () => feedbackFile(results, submission, pages);
  const contentAs = {
    txt: text,
    'txt.gz': () => gzipSync(text()),
    html: () => (pages ? page()[1] : asPreformatted(text())),
    zip: () => zipOf(new Map([page()])),
    tar: () => tarOf(new Map([page()])),
    'tar.gz': () => gzipSync(tarOf(new Map([page()]))),
  };
  return [`feedback.${format}`, await contentAs[format]()];
}

function chooseFormat({ id, uploadName }: SubmissionResult, warn: Warn): UploadFormat {
  if (uploadName === undefined) {
    warn(
      `${id} gets plain text, which may not open, as the name of their upload is not known. Run mm grade again, on the download as it came`,
    );
    return 'txt';
  }
  const format = formatOfUpload(uploadName);
  if (format) return format;
  // Archive programs mostly recognise a file by its content, so a zip has the best chance under a name such as lab.rar.
  const fallback = isArchiveName(uploadName) ? 'zip' : 'txt';
  warn(
    `Canvas will show the feedback of ${id} as ${uploadName}, a format that mm cannot write. If it does not open, they should rename it to feedback.${fallback}`,
  );
  return fallback;
}

function asPreformatted(text: Buffer): Buffer {
  const escaped = text.toString().replaceAll('&', '&amp;').replaceAll('<', '&lt;');
  return Buffer.from(
    `<!doctype html>\n<meta charset="utf-8">\n<title>Feedback</title>\n<pre>\n${escaped}</pre>\n`,
  );
}
