import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { execa } from 'execa';
import { describe, expect, test } from 'vitest';
import yauzl from 'yauzl';
import { needs } from '../../../../../test/support/tools.ts';
import { tree } from '../../../../../test/support/tree.ts';
import { findSubmissions } from '../../intake/find-submissions.ts';
import { exportFeedback } from './export-feedback.ts';

const pages = { report: () => '', feedback: (_, text) => `<html>${text}</html>` };

/** Exports feedback for a download with these files. Each submission's reason holds its id, which shows whose feedback a file is. */
async function exportFor(site, paths, { worksheet, change = {}, ...options } = {}) {
  const root = tree(Object.fromEntries(paths.map((path) => [`class/${path}`, 'int main;'])));
  const submissions = (await findSubmissions(join(root, 'class'))).map(({ read, ...who }) => ({
    ...{ ...who, status: 'graded', score: 1, maxScore: 1, reason: `<for ${who.id}>` },
    ...{ files: [], adjustments: [], tests: [], items: [], ...change },
  }));
  const { zip, warnings } = await exportFeedback(
    { formatVersion: 1, assignment: 'lab', sandboxed: true, submissions },
    { site, pages, worksheet: worksheet && Buffer.from(worksheet.join('\n')), ...options },
  );
  const files = {};
  const opened = await yauzl.fromBufferPromise(zip);
  for await (const entry of opened.eachEntry())
    files[entry.fileName] = await buffer(await opened.openReadStreamPromise(entry));
  const owners = Object.entries(files).map(([path, bytes]) => [path, /<for (.*?)>/.exec(`${bytes}`)?.[1]]);
  return { files, owners: Object.fromEntries(owners), warnings };
}

describe('Moodle', () => {
  const folder = (owner) => `${owner}_assignsubmission_file`;
  const download = (...owners) => owners.map((owner) => `${folder(owner)}/main.c`);
  const ownFolders = (...owners) =>
    Object.fromEntries(owners.map((owner) => [`${folder(owner)}/feedback.html`, owner]));
  const GRADES_FIRST = expect.stringContaining('upload the grades before');
  // Participant 8 is in the group Red, and the group Blue has the id 8.
  const rows = [
    'Participant 8,Sample A,Red,,20',
    'Participant 9,Sample B,Red,,20',
    'Participant 10,Sample C,Blue,,20',
  ];
  const english = ['Identifier,Full name,Group,Grade,Maximum grade', ...rows];
  const german = ['ID,Name,Gruppe,Bewertung,Bestwertung', ...rows];

  test.each([[undefined], [english], [german]])(
    'a group keeps its own folder, with the worksheet %j',
    async (worksheet) => {
      const { owners, warnings } = await exportFor('moodle', download('Red_7', 'Blue_8', '12_3'), {
        worksheet,
      });
      expect(owners).toEqual(ownFolders('Red_7', 'Blue_8', '12_3'));
      expect(warnings).toEqual([GRADES_FIRST]);
    },
  );

  test.each([[english], [german]])(
    "among groups, nothing is sent under a participant's number: %j",
    async (worksheet) => {
      const paths = [...download('Red_7', 'Default group'), 'Sample A/main.c'];
      const { owners, warnings } = await exportFor('moodle', paths, { worksheet });
      expect(owners).toEqual(ownFolders('Red_7'));
      expect(warnings).toEqual([
        expect.stringContaining('Default group gets no feedback'),
        expect.stringContaining('Sample A gets no feedback'),
        GRADES_FIRST,
      ]);
    },
  );

  test("work from a plain folder takes the worksheet's numbers, unless there are groups", async () => {
    const send = (worksheet) => exportFor('moodle', ['Sample A/main.c', 'Sample C/main.c'], { worksheet });
    expect(await send(english.with(0, 'Identifier,Full name,Status,Grade,Maximum grade'))).toMatchObject({
      owners: {
        [`${folder('Sample A_8')}/feedback.html`]: 'Sample A',
        [`${folder('Sample C_10')}/feedback.html`]: 'Sample C',
      },
      warnings: [GRADES_FIRST],
    });
    await expect(send(english)).rejects.toThrow('no feedback can be sent');
    expect((await send(german)).warnings[0]).toContain('If the assignment is handed in by groups');
  });
});

describe('Canvas', () => {
  const uploads = (...names) => names.map((name, index) => `sample_48211_${9100001 + index}_${name}`);
  const [TEXT, PAGE] = [/^<for sample_48211>\nScore/, /^<html><for sample_48211>/];

  test.for([
    ['main.c', 'txt', 'cat main.c', TEXT],
    ['Makefile', 'txt', 'cat Makefile', TEXT],
    ['index.html', 'html', 'cat index.html', PAGE],
    ['lab-1.ZIP', 'zip', 'unzip -p lab-1.ZIP feedback.html', PAGE],
    ['lab.tar', 'tar', 'tar -xOf lab.tar feedback.html', PAGE],
    ['lab.tar.gz', 'tar.gz', 'tar -xzOf lab.tar.gz feedback.html', PAGE],
    ['lab.tgz', 'tar.gz', 'tar -xzOf lab.tgz feedback.html', PAGE],
    ['main.c.gz', 'txt.gz', 'gzip -dc main.c.gz', TEXT],
  ])('feedback opens under the name %s', async ([name, extension, command, content], context) => {
    const [program, ...args] = command.split(' ');
    needs(context, program);
    const { files, warnings } = await exportFor('canvas', uploads(name));
    const path = `sample_48211_9100001_feedback.${extension}`;
    expect([Object.keys(files), warnings]).toEqual([[path], []]);
    expect((await execa(program, args, { cwd: tree({ [name]: files[path] }) })).stdout).toMatch(content);
  });

  test('without pages, the text is still text under an HTML name', async () => {
    const { files } = await exportFor('canvas', uploads('index.html'), { pages: undefined });
    expect(`${Object.values(files)}`).toContain('<pre>\n&lt;for sample_48211>');
  });

  test.each([
    [['main.c', 'list.c', 'report.pdf'], '9100002_feedback.txt', []],
    [['report.pdf'], '9100001_feedback.txt', [/as report.pdf.*rename it to feedback.txt/]],
    [['lab.rar'], '9100001_feedback.zip', [/as lab.rar.*rename it to feedback.zip/]],
  ])('of %j, feedback is attached as %s', async (names, path, expected) => {
    const { files, warnings } = await exportFor('canvas', uploads(...names));
    expect(Object.keys(files)).toEqual([`sample_48211_${path}`]);
    expect(warnings).toEqual(expected.map((pattern) => expect.stringMatching(pattern)));
  });

  test("results from before uploads' names were kept give text, and a warning", async () => {
    expect(
      await exportFor('canvas', uploads('lab.zip'), { change: { uploadName: undefined } }),
    ).toMatchObject({
      owners: { 'sample_48211_9100001_feedback.txt': 'sample_48211' },
      warnings: [expect.stringContaining('Run mm grade again')],
    });
  });

  test('an anonymous download goes back under its anonymous ids, and no other does', async () => {
    const paths = ['anon_aB3x9_9100001_a.c', 'LATE_anon_12345_9100002_a.c', 'anon_482110_9100003_a.c'];
    expect((await exportFor('canvas', paths)).owners).toEqual({
      'anon_aB3x9_9100001_feedback.txt': 'anon_aB3x9',
      'anon_12345_9100002_feedback.txt': 'anon_12345',
      'studentanon_482110_9100003_feedback.txt': 'anon_482110',
    });
  });
});
