import { describe, expect, test } from 'vitest';
import { exportGrades } from './export-grades.ts';

const style = (points) => [{ name: 'style', kind: 'hand', points, maxPoints: 5 }];
const graded = (id, student, facts = {}) => ({
  ...{ id, student, status: 'graded', score: 7.5, maxScore: 10 },
  ...{ files: [], adjustments: [], tests: [], items: [], ...facts },
});

function run(submissions, { marks, worksheet, only, ...options }: Record<string, string>) {
  const results = { formatVersion: 1, assignment: 'wc', sandboxed: true, submissions } as const;
  const bytes = (text) => (text === undefined ? undefined : Buffer.from(text));
  return exportGrades(
    { ...results, only: only ? [only] : undefined },
    {
      site: 'coursys',
      column: options.site === 'moodle' ? undefined : 'A1',
      ...options,
      marks: bytes(marks),
      worksheet: bytes(worksheet),
    },
  );
}

test('work that was never judged is blank, not 0, unless it is overridden', () => {
  const { csv, warnings } = run(
    [
      graded('a.tar.gz', undefined, { items: style(null) }),
      graded('b', undefined, { status: 'grader-error', score: null, reason: 'no gcc' }),
      graded('c', undefined, { status: 'unreadable', score: 0 }),
      graded('d', undefined, { status: 'unreadable', score: 0, overridden: true, items: style(null) }),
      graded('e', undefined, { status: 'build-failed', score: 0 }),
    ],
    { marks: 'id,override\nd,0' },
  );
  expect(csv).toBe('Userid,A1\na,7.5\nb,\nc,\nd,0\ne,0\n');
  expect(warnings).toEqual([
    expect.stringContaining('a.tar.gz has marks pending (style)'),
    expect.stringContaining('b is left blank (grader-error: no gcc)'),
    expect.stringContaining('c is left blank (unreadable)'),
  ]);
});

test('a note is a warning, and the score is still exported', () => {
  const notes = [{ kind: 'any', text: 'b.c was skipped' }];
  expect(run([graded('a', undefined, { notes })], {})).toEqual({
    csv: 'Userid,A1\na,7.5\n',
    warnings: ['a needs a look: b.c was skipped'],
  });
});

test('refuses a partial run, and two grades for one person', () => {
  expect(() => run([graded('a', undefined)], { only: 'one' })).toThrow('without --only');
  expect(() => run([graded('a', undefined), graded('a.zip', undefined)], {})).toThrow(
    'a and a.zip are both a',
  );
});

describe('marks.csv', () => {
  const scored = [
    graded('a', undefined, { items: style(4), overridden: true, lateWaived: true, comment: 'Ok' }),
  ];
  const header = 'id,style,override,waive late,comment\n';

  test('may have been saved again in another form', () => {
    expect(run(scored, { marks: 'comment;id;override;style;waive late\r\nOk;a;7,5;4,0;x' }).csv).toContain(
      'a,7.5',
    );
  });

  test.each(['a,3,7.5,y,Ok', 'a,,7.5,y,Ok', 'a,4,7,y,Ok', 'a,4,,y,Ok', 'a,4,7.5,,Ok', 'a,4,7.5,y,Good', ''])(
    'may not have changed to %j',
    (row) => expect(() => run(scored, { marks: header + row })).toThrow('(a). Run mm grade again'),
  );

  test.each(['a,0,,,', 'a,,0,,', 'a,,,y,', 'a,,,,Ok'])('may not have gained %j', (row) => {
    const unmarked = [graded('a', undefined, { items: style(null) })];
    expect(() => run(unmarked, { marks: header + row })).toThrow('Run mm grade again');
  });

  test('may not be gone', () => expect(() => run(scored, {})).toThrow('marks.csv is gone'));
});

describe('Canvas', () => {
  const one = graded('sample_101', { site: 'canvas', siteId: '101', name: 'sample' });

  test('gets its own ids, and no change to the points of an assignment that exists', () => {
    expect(run([one], { site: 'canvas', column: 'Lab, 1 (55)' })).toEqual({
      csv: 'Student,ID,Section,"Lab, 1 (55)"\nsample,101,,7.5\n',
      warnings: [],
    });
  });

  test("gets a login, never another site's number", () => {
    const others = [graded('102.zip', undefined), graded('=S_9', { site: 'moodle', siteId: '9' })];
    const { csv, warnings } = run([one, ...others], { site: 'canvas' });
    expect(csv).toBe(`Student,ID,SIS User ID,SIS Login ID,Section,A1
Points Possible,,,,,10
sample,101,,,,7.5
102.zip,,102,102,,7.5
'=S_9,,'=S_9,'=S_9,,7.5
`);
    expect(warnings).toEqual([
      expect.stringContaining('by login'),
      expect.stringContaining('new assignment'),
    ]);
  });

  test('cannot take anonymous ids', () => {
    const anonymous = graded('anon_aB3x9', { site: 'canvas', siteId: 'anon_aB3x9' });
    expect(() => run([anonymous], { site: 'canvas' })).toThrow('anonymous');
  });
});

describe('Moodle', () => {
  const header =
    'Identifier,Full name,Email address,Group,Grade,Maximum Grade,Last modified (grade),Feedback comments';
  const worksheet = `${header}
Participant 11,Sample Oné,one@example.com,Team A,,10.00,-,
Participant 12,Sample Two,two@example.com,Team A,3.00,10.00,-,- kept
`;
  const from = (name, siteId, facts = {}) =>
    graded(`${name}_${siteId}`, { site: 'moodle', siteId, name }, facts);
  const fill = (submissions, options = {}) => run(submissions, { site: 'moodle', worksheet, ...options });
  const one = from('Sample Oné', '11');
  const filled = worksheet.replace('A,,', 'A,7.5,');

  test.each([
    ['as downloaded', `\ufeff${worksheet.replaceAll('\n', '\r\n')}`],
    ['with semicolons', worksheet.replaceAll(',', ';')],
    ['in UTF-16 with tabs', Buffer.from(`\ufeff${worksheet.replaceAll(',', '\t')}`, 'utf16le')],
    ['in Windows-1252', Buffer.from(worksheet, 'latin1')],
    ['with a title and empty rows', `Lab 1\n\n${worksheet},,,,,,,\n`],
  ])('fills in a worksheet %s, and leaves other rows alone', (_, content) => {
    expect(fill([one], { worksheet: content })).toEqual({ csv: filled, warnings: [] });
  });

  test('keeps translated labels, and comments as text', () => {
    const translate = (text) =>
      text
        .replace(header, 'ID,Name,E-Mail,Gruppe,Bewertung,Bestwertung,Geändert,Feedback')
        .replaceAll('Participant ', 'Teilnehmer/in');
    const commented = [{ ...one, comment: '=use <stdio.h>' }];
    const options = { worksheet: translate(worksheet), marks: 'id,comment\nSample Oné_11,=use <stdio.h>' };
    expect(fill(commented, options)).toEqual({
      csv: translate(filled),
      warnings: [expect.stringContaining('--comment-column')],
    });
    expect(fill(commented, { ...options, commentColumn: 'Feedback' }).csv).toContain(
      ',-,"<p>=use &lt;stdio.h&gt;</p>"\n',
    );
  });

  test("gives a group's grade to its members, not to the participant with its number", () => {
    const withThird = `${worksheet}Participant 13,Sample Three,three@example.com,Team B,,10.00,-,\n`;
    expect(fill([from('Team A', '13')], { worksheet: withThird }).csv).toBe(
      withThird.replace('A,,', 'A,7.5,').replace('3.00', '7.5'),
    );
    expect(() => fill([from('Team C', '11')])).toThrow('no graded student is in the worksheet');
  });

  test('finds a numbered group in a translated worksheet, and does not guess between two groups', () => {
    const sheet = (a, b, grade = '') =>
      `ID,Name,Gruppe,Bewertung,Bestwertung\nTeilnehmer 11,Sample One,${a},${grade},10\nTeilnehmer 12,Sample Two,${b},,10\n`;
    expect(fill([from('10', '12')], { worksheet: sheet('10', '2') }).csv).toBe(sheet('10', '2', '7.5'));
    expect(() => fill([from('A B', '501')], { worksheet: sheet('A_B', 'A B') })).toThrow('no graded student');
  });

  test('matches blind marking by number, and a plain folder by email address', () => {
    const blind = 'Identifier,Status,Grade,Maximum grade\nParticipant 11,Submitted,,10\n';
    expect(fill([from('Participant', '11')], { worksheet: blind }).csv).toBe(blind.replace(',,', ',7.5,'));
    expect(fill([graded('one.zip', undefined), graded('11', undefined)])).toEqual({
      csv: filled,
      warnings: ['11 matches no row of the worksheet, and is not exported'],
    });
  });

  test('minds the maximum, above which Moodle drops a grade', () => {
    expect(fill([{ ...one, score: 12 }])).toEqual({
      csv: filled.replace('7.5', '10'),
      warnings: [expect.stringContaining('has 12, but Moodle takes no more than 10')],
    });
    expect(() => fill([{ ...one, score: 50, maxScore: 100 }])).toThrow('is 10, but scores are out of 100');
    expect(fill([{ ...one, score: 4, maxScore: 5 }]).warnings).toEqual([
      expect.stringContaining('not scaled'),
    ]);
  });

  describe.each([
    [
      'Identifier,Full name,Grade,RANGE,Grade can be changed,Feedback comments',
      'Maximum grade',
      'Scale',
      'No',
    ],
    ['ID,Name,Bewertung,RANGE,Bewertung kann geändert werden,Feedback', 'Bestwertung', 'Skala', 'Nein'],
  ])('under the headings %s', (headings, maximum, scale, no) => {
    const sheet = (heading, cells) =>
      `${headings.replace('RANGE', heading)}\nParticipant 11,Sample Oné,${cells},\n`;

    test.each([',"Fail\nPass",', 'Pass,"Fail\r\nPass",', '7,"7\n8",'])('refuses the scale in %j', (cells) => {
      expect(() => fill([one], { worksheet: sheet(scale, cells) })).toThrow(
        /graded on a scale.*7.5 of Sample/,
      );
    });

    test('takes a scale that holds every score', () => {
      expect(fill([one], { worksheet: sheet(scale, ',"0\n7.5",') })).toEqual({
        csv: sheet(scale, '7.5,"0\n7.5",'),
        warnings: [],
      });
    });

    test('warns of a locked row whose grade would change', () => {
      const warningsFor = (grade) => fill([one], { worksheet: sheet(maximum, `${grade},10,${no}`) }).warnings;
      expect(warningsFor('0.50')).toEqual([expect.stringMatching(/skip the grade of Sample Oné_11.*locked/)]);
      expect(warningsFor('7.50')).toEqual([]);
    });
  });

  test.each([
    [undefined, '--worksheet FILE'],
    ['id,style,comment\na,,', 'no rows such as'],
    [worksheet.replace(',Grade,', ',Mark,'), '--column'],
    [worksheet.replace('Participant 12', ''), 'row 3'],
  ])('refuses the worksheet %j', (content, message) => {
    expect(() => fill([one], { worksheet: content })).toThrow(message);
  });
});
