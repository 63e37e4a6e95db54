import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { describe, expect, test } from 'vitest';
import yauzl from 'yauzl';
import { tree } from '../../../../../test/support/tree.ts';
import { findSubmissions } from '../../intake/find-submissions.ts';
import { exportFeedback } from './export-feedback.ts';
import { exportGrades } from './export-grades.ts';

/** Results for a download with these files, with the scores 10, 20 and so on. */
async function resultsOf(...paths) {
  const root = tree(Object.fromEntries(paths.map((path) => [`class/${path}`, 'int main;'])));
  const submissions = (await findSubmissions(join(root, 'class'))).map(({ read, ...who }, index) => ({
    ...who,
    status: 'graded',
    score: 10 * (index + 1),
    maxScore: 100,
    files: [],
    adjustments: [],
    tests: [],
    items: [],
  }));
  return { formatVersion: 1, assignment: 'lab', sandboxed: true, submissions };
}
const attempt = (user, name, day = 24) => `${user}-77 - ${name} - Sep ${day}, 2027 926 PM`;
const sheet = (...rows) => Buffer.from(`${rows.join('\r\n')}\r\n`);

describe('Brightspace', () => {
  const HEADER =
    'OrgDefinedId,Username,Last Name,First Name,Lab 3 Points Grade <Numeric MaxPoints:100>,Lab 4 Points Grade,End-of-Line Indicator';
  const ROWS = ['#007,#one,Óne,Sample,,5,#', '#008,#two,Two,Sample,,6,#'];
  const download = () =>
    resultsOf(
      `${attempt(1, 'Sample Óne')}/a.c`,
      `${attempt(2, 'Sample Two')}/a.c`,
      `${attempt(3, 'Sample Three')}/a.c`,
    );

  test('matches a download by name', async () => {
    const { csv, warnings } = exportGrades(await download(), {
      site: 'brightspace',
      worksheet: sheet(HEADER, ...ROWS),
      column: 'lab 3',
    });
    expect(csv).toBe(
      'OrgDefinedId,Username,Lab 3 Points Grade <Numeric MaxPoints:100>,End-of-Line Indicator\n#008,#two,20,#\n#007,#one,30,#\n',
    );
    expect(warnings).toEqual(['Sample Three_3 matches no row of the worksheet, and is not exported']);
  });

  test('refuses to guess', async () => {
    const results = await download();
    const options = { site: 'brightspace', column: 'Lab 3', worksheet: sheet(HEADER, ...ROWS) };
    expect(() =>
      exportGrades(results, { ...options, worksheet: sheet(HEADER, ...ROWS, '#009,#too,Two,Sample,,,#') }),
    ).toThrow('could be 008 or 009');
    expect(() => exportGrades(results, { ...options, column: undefined })).toThrow('name the grade column');
    expect(() => exportGrades(results, { ...options, worksheet: undefined })).toThrow('has no usernames');
    const namesakes = await resultsOf(`${attempt(1, 'Sample Two')}/a.c`, `${attempt(2, 'Sample Two')}/a.c`);
    expect(() => exportGrades(namesakes, options)).toThrow('are both 008');
  });

  test('takes neither a name in reverse, nor a title with other punctuation', async () => {
    const options = {
      site: 'brightspace',
      column: 'Lab 3',
      worksheet: sheet(HEADER, ...ROWS, '#009,#other,Sample,Three,,,#'),
    };
    const results = await download();
    expect(exportGrades(results, options).csv).not.toContain('other');
    expect(() => exportGrades(results, { ...options, column: 'Lab .3' })).toThrow('has no column');
  });

  test('takes the names in a plain folder for usernames', async () => {
    expect(
      exportGrades(await resultsOf('one.c', 'two/a.c'), { site: 'brightspace', column: 'Lab 3' }).csv,
    ).toBe('Username,Lab 3 Points Grade,End-of-Line Indicator\n#one,10,#\n#two,20,#\n');
  });
});

test("Blackboard's gradebook is filled in by username, without its other grades", async () => {
  const results = await resultsOf(
    ...['one', 'two'].map((user) => `Lab 3_${user}_attempt_2027-03-12-10-00-00_a.c`),
  );
  const rows = [
    '"Last Name"\t"First Name"\t"Username"\t"Total [Total Pts: up to 50 Score] |1"\t"Lab 3 [Total Pts: 50 Score] |2730988"',
    'Two\t=Sample\tTWO\t4\tNeeds Grading',
    'One\tSample\tone\t5\t',
    'Three\tSample\tthree\t6\t',
  ];
  const { csv, warnings } = exportGrades(results, {
    site: 'blackboard',
    worksheet: Buffer.from(`\ufeff${rows.join('\r\n')}`, 'utf16le'),
  });
  expect(csv).toBe(
    "Last Name,First Name,Username,Lab 3 [Total Pts: 50 Score] |2730988\nOne,Sample,one,10\nTwo,'=Sample,TWO,20\n",
  );
  expect(warnings).toEqual(['the column is out of 50, but scores are out of 100. They are not scaled']);
});

describe('the zip of feedback', () => {
  async function scoresIn(results, options) {
    const zip = await yauzl.fromBufferPromise((await exportFeedback(results, options)).zip);
    const scores = {};
    for await (const entry of zip.eachEntry())
      scores[entry.fileName] = Number(
        /Score: (\d+)/.exec(await text(await zip.openReadStreamPromise(entry)))[1],
      );
    return scores;
  }

  test("has no number in a name that Canvas would take for a user's", async () => {
    const results = await resultsOf('sample_LATE_48307_9100002_a.c', 'team_1_48211_9100001_a.c');
    expect(await scoresIn(results, { site: 'canvas' })).toEqual({
      'sample_48307_9100002_feedback.txt': 10,
      'team1_48211_9100001_feedback.txt': 20,
    });
  });

  test("uses the folder of Brightspace's graded attempt", async () => {
    const results = await resultsOf(
      `${attempt(1, 'Sample One', 9)}/a.c`,
      `${attempt(1, 'Sample One')}/a.c`,
      `${attempt(2, 'Sample Two')} - a.c`,
    );
    expect(await scoresIn(results, { site: 'brightspace' })).toEqual({
      [`${attempt(1, 'Sample One')}/feedback.txt`]: 10,
      [`${attempt(2, 'Sample Two')}/feedback.txt`]: 20,
    });
  });

  test('is refused when the comments on lines have changed since grading', async () => {
    const results = await resultsOf('sample_48307_9100002_a.c');
    const [{ id }] = results.submissions;
    const comment = { file: 'a.c', line: 1, text: 'Why?', source: [] };
    results.submissions[0].lineComments = [comment];
    const withText = (text) => ({
      site: 'canvas',
      lineComments: Buffer.from(JSON.stringify({ formatVersion: 1, comments: [{ ...comment, id, text }] })),
    });
    expect(Object.values(await scoresIn(results, withText('Why?')))).toEqual([10]);
    await expect(exportFeedback(results, withText('Good'))).rejects.toThrow('line-comments.json has changed');
    await expect(exportFeedback(results, { site: 'canvas' })).rejects.toThrow('line-comments.json is gone');
  });

  test('is refused for work that the site does not know', async () => {
    await expect(exportFeedback(await resultsOf('one.c', 'two.c'), { site: 'canvas' })).rejects.toThrow(
      'no feedback can be sent',
    );
  });
});
