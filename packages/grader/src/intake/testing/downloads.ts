import { gzipSync } from 'node:zlib';
import { zipSync } from 'fflate';
import { Header } from 'tar/header';

const bytesOf = (content) => (typeof content === 'string' ? Buffer.from(content) : content);

/** A zip of `{ path: content }`. A content of `{ link }` is a symbolic link. */
export function zip(files, options = {}) {
  const entries = Object.entries<Buffer & { link?: string }>(files).map(([path, content]) => [
    path,
    isLink(content) ? [bytesOf(content.link), { os: 3, attrs: 0o120777 * 65536 }] : bytesOf(content),
  ]);
  return Buffer.from(zipSync(Object.fromEntries(entries), options));
}

export function tar(files) {
  const blocks = Object.entries<Buffer & { link?: string }>(files).flatMap(([path, content]) => {
    const body = isLink(content) ? Buffer.alloc(0) : bytesOf(content);
    const kind = isLink(content) ? ({ type: 'SymbolicLink', linkpath: content.link } as const) : {};
    const header = Buffer.alloc(512);
    new Header({ path, size: body.length, mode: 0o644, type: 'File', ...kind }).encode(header);
    return [header, body, Buffer.alloc(-body.length & 511)];
  });
  return Buffer.concat([...blocks, Buffer.alloc(1024)]);
}

const isLink = (content) => typeof content.link === 'string';

export const tarGz = (files) => gzipSync(tar(files));

export const under = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([path, content]) => [`${folder}${path}`, content]));

export const asText = (files) => Object.fromEntries([...files].map(([path, bytes]) => [path, `${bytes}`]));

/** Two students' work, each a `main.c` and a `word.h`, as each site would hand it over. The second was late. */
export function downloads(one, two) {
  const stale = { 'main.c': 'an earlier attempt', 'word.h': '' };
  return {
    canvas: {
      'onesample_101_9001_main-1.c': one['main.c'],
      'onesample_101_9002_word-0f8fad5b-d9cb-469f-a165-70867728950e.h': one['word.h'],
      'two_sämple_LATE_102_9003_work-2.tar.gz': tarGz(under('work/', two)),
    },
    moodle: {
      ...under('Sample One_101_assignsubmission_file/', one),
      'Sample One_101_assignsubmission_onlinetext/onlinetext.html': '<p>Here it is</p>',
      'Sample Twö_102_assignsubmission_file_/work.zip': zip({
        ...under('work/', two),
        '__MACOSX/work/._main.c': 'resource fork',
      }),
    },
    'moodle, flat': {
      ...under('Sample One_101_assignsubmission_file_', one),
      'Sample Twö_102_assignsubmission_file_work.tar': tar(two),
    },
    coursys: {
      ...under('sample1/2027-03-10-09-00-00/', stale),
      ...under('sample1/2027-03-12-20-00-00/', one),
      'sample2/work.tar.gz': tarGz(two),
      'sample2/LATE.txt': 'Submission was made at 2027-03-14 08:00:00.\n',
      'summary.csv':
        'Userid,Last Submission\r\nsample1,2027/03/12 20:00:00\r\nsample2,2027/03/14 08:00:00\r\n',
    },
    blackboard: {
      ...under('Lab_1_sample_1_attempt_2027-03-10-09-00-00_', stale),
      ...under('Lab_1_sample_1_attempt_2027-03-12-20-00-00_', one),
      'Lab_1_sample_1_attempt_2027-03-12-20-00-00.txt':
        'Name: Sample One (sample_1)\r\nAssignment: Lab_1\r\n',
      'Lab_1_sample_2_attempt_2027-03-14-08-00-00_work.zip': zip(two),
      'Lab_1_sample_2_attempt_2027-03-14-08-00-00.txt':
        'Name: Sample Two (sample_2)\r\nAssignment: Lab_1\r\n',
    },
    gradescope: under('assignment_7_export/', {
      ...under('submission_51/', one),
      ...under('submission_52/work/', two),
      'submission_metadata.yml': `---
submission_51:
  :submitters:
  - :name: Sample One
    :sid: '001'
    :email: one@example.com
  :created_at: 2027-03-13 03:00:00.123456000 Z
submission_52:
  :submitters:
  - :name: Sample Two
    :sid:
    :email: two@example.com
  :created_at: 2027-03-14 08:00:00.000000000 -06:00
`,
    }),
  };
}
