import { crc32, deflateRawSync, gzipSync } from 'node:zlib';
import { Header } from 'tar/header';

const bytesOf = (content) => (typeof content === 'string' ? Buffer.from(content) : content);

/** Little-endian integers, all of this many bytes. */
function integers(width, ...values) {
  const bytes = Buffer.alloc(width * values.length);
  for (const [at, value] of values.entries()) bytes.writeUIntLE(value, at * width, width);
  return bytes;
}

/**
 * A zip of `{ path: content }`. A content of `{ link }` is a symbolic link, and level 0 stores. Tables of tests need
 * it at once, and zip.js writes only asynchronously.
 */
export function zip(files, { level = 6 } = {}) {
  const [VERSION, MADE_ON_UNIX, UTF8, DATE] = [20, 0x314, 0x800, 0x5021];
  const members = [];
  const directory = [];
  let offset = 0;
  for (const [path, content] of Object.entries<Buffer & { link?: string }>(files)) {
    const [name, body] = [path, isLink(content) ? content.link : content].map(bytesOf);
    const packed = level === 0 ? body : deflateRawSync(body, { level });
    const mode = isLink(content) ? 0o120777 : 0o100644;
    const header = Buffer.concat([
      integers(2, VERSION, UTF8, level === 0 ? 0 : 8, 0, DATE),
      integers(4, crc32(body), packed.length, body.length),
      integers(2, name.length, 0),
    ]);
    const member = Buffer.concat([bytesOf('PK\x03\x04'), header, name, packed]);
    members.push(member);
    directory.push(bytesOf('PK\x01\x02'), integers(2, MADE_ON_UNIX), header);
    directory.push(integers(2, 0, 0, 0, 0, mode), integers(4, offset), name);
    offset += member.length;
  }
  const listing = Buffer.concat(directory);
  const counts = integers(2, 0, 0, members.length, members.length);
  const end = [bytesOf('PK\x05\x06'), counts, integers(4, listing.length, offset), integers(2, 0)];
  return Buffer.concat([...members, listing, ...end]);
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
