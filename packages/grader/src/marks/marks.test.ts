import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { InputError } from '../model/errors.ts';
import { decodeText } from '../model/text/decode-text.ts';
import { extendMarks } from './extend-marks.ts';
import { readMarks } from './read-marks.ts';

const sheet = {
  students: [{ id: '007', name: 'Sample One' }, { id: 'sämple-02' }, { id: 'sample-03' }],
  items: [
    { name: 'style', points: 5 },
    { name: 'comments', points: 10 },
  ],
  highestScore: 115,
};
const header = 'id,style,comments,override,waive late,comment';
const clean = `${header}\n'007,4.5,0,,yes,"Fine, “très” good"\nsämple-02,,,80,,\nsample-03,,,,,\n`;
const semicolons = clean.replace(/,(?! )/g, ';').replace('4.5', '4,5');
const marks = new Map([
  [
    '007',
    {
      items: new Map(Object.entries({ style: 4.5, comments: 0 })),
      waiveLate: true,
      comment: 'Fine, “très” good',
    },
  ],
  ['sämple-02', { items: new Map(), override: 80 }],
]);
const read = (content, of = sheet) => readMarks(Buffer.from(content), of);

const saved = Object.entries({
  'as written': clean,
  'with a mark and CRLF': `\ufeff${clean.replaceAll('\n', '\r\n')}`,
  'with CR': clean.replaceAll('\n', '\r'),
  'with semicolons and decimal commas': semicolons,
  'with a sep= line': `sep=;\n${semicolons}`,
  'as Unicode text': Buffer.from(`\ufeff${semicolons.replaceAll(';', '\t')}`, 'utf16le'),
  'in Windows-1252': Buffer.from(clean.replace('“', '\x93').replace('”', '\x94'), 'latin1'),
  'with a title and empty rows': `Marks, week 3\n,,,,,\n\n${clean.replace('\ns', '\n,,,,,\n\ns')},,,,,\n`,
  'with a quoted decimal comma': clean.replace('4.5', '"4,50"'),
  'with an exponent': clean.replace('4.5', '4.50E+00'),
  'with an id as a number': clean.replace("'007", '7'),
  'with an id as a formula': clean.replace("'007", '="007"'),
  'with a letter lost': clean.replace('ä', '?'),
  'with a letter decomposed': clean.normalize('NFD').replace('e\u0300', 'è'),
  'with a row for someone who left': `${clean}sample-99,,,,,\n`,
  'reordered, retyped and annotated': `TA,Comment, Waive_Late ,ID,Override,Comments /10,Style (out of 5)
x,"Fine, “très” good",TRUE, 007 ,,0.00, 4.5\nx,,no,SÄMPLE-02,80\nx,,,sample-03`,
});

describe('readMarks', () => {
  test.each(saved)('reads a file %s', (_, content) => {
    expect(read(content)).toEqual(marks);
  });

  test.each([
    ['sample-09,1,,,,', 'row 3: no student has the id "sample-09"'],
    ['1.23457E+11,1,,,,', 'A spreadsheet has rounded the id'],
    [',1,,,,', 'row 3: there are marks, but no id'],
    ['007,5.5,,,,', 'row 3: style is 5.5, but must be from 0 to 5'],
    ['007,-1,,,,', 'style is -1, but must be from 0 to 5'],
    ['007,,,116,,', 'override is 116, but must be from 0 to 115'],
    ['007,04-May,,,,', 'style is "04-May", which is not a number'],
    ['007,0x1,,,,', 'not a number'],
    ['007,,,,maybe,', 'waive late is "maybe"'],
    ['007,3,4,5,,,', 'row 3: 7 cells, but the header has 6'],
    ['007,,,,,Good, but late', 'Put quotes around'],
    ['007,,,,,"Good\nsample-03,1,,,,', 'row 3: a quote is out of place'],
    ['007,1,,,,\n7,2,,,,', 'row 4: 007 has marks in row 3 too'],
    ['007,9,,,,"two\nlines"\nsample-03,9,,,,', 'to 5\nmarks.csv, row 4: style is 9'],
  ])('refuses %j', (row, message) => {
    expect(() => read(`${header}\n\n${row}\n`)).toThrow(InputError);
    expect(() => read(`${header}\n\n${row}\n`)).toThrow(message);
  });

  test.each([
    ['student,style\n007,1', 'no header row with a column named id'],
    ['id,style,Style\n007,1,2', 'two columns are named style'],
    ['id,style,overide\n007,1,2', 'is "overide" meant as "override"?'],
    [Buffer.from('id,comment\n007,\xd5\xee\xf0\xee\xf8\xee', 'latin1'), 'Save it as CSV UTF-8'],
    ['PK\x03\x04\0\0\0id', 'Save it as CSV'],
  ])('refuses the file %j', (content, message) => {
    expect(() => read(content)).toThrow(message);
  });

  test('does not guess between two students, or two readings of a number', () => {
    const big = { students: [{ id: '07' }, { id: '007' }], items: [], highestScore: 2000 };
    expect(() => read('id,override\n7,1', big)).toThrow('"7" could be 07 or 007');
    expect(() => read('id;override\n07;1.250', big)).toThrow('could be 1.25 or 1250');
  });
});

describe('files to grade', () => {
  test('are parted by commas, semicolons and line breaks, but not by spaces', () => {
    const typed = 'id,Files to grade\n007," my main.c, src/a.c;b.h\r\nc.h;"\nsample-03," ; "';
    expect([...read(typed)]).toEqual([
      ['007', { items: new Map(), files: ['my main.c', 'src/a.c', 'b.h', 'c.h'] }],
    ]);
  });

  test.each(['files', 'grade', 'File', 'to grade', 'final grade', 'files graded'])(
    "are not the instructor's own column %j",
    (heading) => {
      const old = Buffer.from(`id,style,${heading}\n007,4,B+\n`);
      for (const content of [old, extendMarks(old, sheet)]) {
        expect(read(content).get('007')).toEqual({ items: new Map([['style', 4]]) });
      }
    },
  );

  test.each([
    ['id,file to grade\n007,a.c', 'is "file to grade" meant as "files to grade"?'],
    ['id,comment,files to grade\n007,Good, but late', 'got "but late". Put quotes around a comment'],
  ])('are not lost or made up in %j', (content, message) => {
    expect(() => read(content)).toThrow(message);
  });

  test('leave their heading to an item of that name', () => {
    const odd = { students: [{ id: 'a' }], items: [{ name: 'files-to-grade', points: 2 }], highestScore: 2 };
    const extended = `${extendMarks(Buffer.from('id,Files to grade\na,2\n'), odd)}`;
    expect(read(extended.replace(/,,,\n$/, 'a.c,,,'), odd).get('a')).toEqual({
      items: new Map([['files-to-grade', 2]]),
      files: ['a.c'],
    });
  });
});

describe('extension, days late and adjust', () => {
  const due = { ...sheet, lateness: { due: { date: '2027-03-02 23:59', timeZone: 'UTC' } } };
  const typed = (column, text) => read(`id,${column}\n007,"${text}"`, due).get('007');

  test.each([
    ['extension', '2', { extension: 2 }],
    ['extension', '2 days', { extension: 2 }],
    ['extension', "'2027-03-14", { extension: '2027-03-14' }],
    ['extension', '3/14/27 11:59:00 PM', { extension: '2027-03-14 23:59' }],
    ['extension', '04.03.2027 17:00', { extension: '2027-03-04 17:00' }],
    ['Days Late', '0', { daysLate: 0 }],
    ['adjust', '−1,5', { adjust: -1.5 }],
  ])('%s may be %j', (column, text, marks) => {
    expect(typed(column, text)).toMatchObject(marks);
  });

  test.each([
    ['extension', '3/4/2027', 'could be 2027-03-04 or 2027-04-03'],
    ['extension', '2026-03-14', 'before the due date'],
    ['extension', '46460', 'whole number of days'],
    ['extension', 'yes', 'whole days, or a date'],
    ['days late', '1.5', 'whole number of days'],
    ['adjust', '-200', 'from -115 to 115'],
  ])('%s may not be %j', (column, text, message) => {
    expect(() => typed(column, text)).toThrow(message);
  });

  test("leave alone an item of the same name, and the instructor's own columns", () => {
    const odd = { ...sheet, items: [{ name: 'extension', points: 5 }] };
    const old = Buffer.from('id,extension,adjusted,days\n007,4,9,1\n');
    expect(read(extendMarks(old, odd), odd).get('007')).toEqual({ items: new Map([['extension', 4]]) });
  });
});

test('a million empty rows are not kept, and are still counted', () => {
  const empty = ',,,,,\r\n'.repeat(2 ** 20);
  expect(read(clean + empty)).toEqual(marks);
  expect(extendMarks(Buffer.from(clean + empty), sheet)).toEqual(extendMarks(Buffer.from(clean), sheet));
  expect(() => read(`${header}\n${empty}007,9`)).toThrow(`row ${2 ** 20 + 2}: style is 9`);
});

describe('extendMarks', () => {
  test('writes a first file that a spreadsheet leaves alone', () => {
    const students = ['007', '123456', '123456789012', 'mar-1', '1-2', 'marta1'].map((id) => ({ id }));
    const first = extendMarks(undefined, { ...sheet, students: [...students, { id: '=1+1', name: '@x' }] });
    const ids = ["'007", '123456', "'123456789012", "'mar-1", "'1-2", 'marta1'];
    expect(`${first}`).toBe(
      `${header.replace('id', 'id,name')},files to grade,extension,days late,adjust\n${ids.map((id) => `${id},,,,,,,,,,\n`).join('')}'=1+1,'@x,,,,,,,,,\n`,
    );
  });

  test.each(saved)('keeps all that was typed in a file %s', (_, content) => {
    const existing = extendMarks(Buffer.from(content), sheet) as Buffer;
    expect(decodeText(existing)).toContain('adjust\n');
    expect(extendMarks(existing, sheet)).toBeUndefined();
    const students = [...sheet.students, { id: 'sample-04' }];
    const larger = { ...sheet, students, items: [...sheet.items, { name: 'design', points: 3 }] };
    const extended = extendMarks(existing, larger) as Buffer;
    expect(readMarks(extended, larger)).toEqual(marks);
    expect(decodeText(extended)).toMatch(/design\n.*sample-04/s);
    expect(extendMarks(extended, larger)).toBeUndefined();
  });

  test('keeps a title, a separator, notes and formulas', () => {
    const existing = Buffer.from('Week 3\nid;style;notes\nsample-03;4,5;=A1;loose\n\n');
    expect(`${extendMarks(existing, { ...sheet, students: [{ id: 'sample-03' }, { id: 'x' }] })}`).toBe(
      'Week 3\nid;style;notes;;comments;override;waive late;comment;files to grade;extension;days late;adjust\nsample-03;4,5;=A1;loose;;;;;;;;\nx;;;;;;;;;;;\n',
    );
  });

  test('tells an item from the column of the same name', () => {
    const odd = { students: [{ id: 'a' }], items: [{ name: 'comment', points: 2 }], highestScore: 2 };
    const typed = `${extendMarks(undefined, odd)}`.replace('a,,,,', 'a,2,,,Good');
    expect(read(typed, odd).get('a')).toEqual({ items: new Map([['comment', 2]]), comment: 'Good' });
  });

  test('any id finds its way back', () => {
    const id = fc.string({ unit: fc.constantFrom(...'aA07eä ,;"\'=-?.\t\n'), minLength: 1, maxLength: 4 });
    const property = fc.property(fc.uniqueArray(id, { minLength: 1 }), (ids) => {
      const of = { students: ids.map((id) => ({ id })), items: [], highestScore: 1 };
      const first = extendMarks(undefined, of);
      expect(extendMarks(first, of)).toBeUndefined();
      expect([...read(`${first}`.replaceAll(',,,,,,,\n', ',1,,,,,,\n'), of).keys()]).toEqual(ids);
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });
});
