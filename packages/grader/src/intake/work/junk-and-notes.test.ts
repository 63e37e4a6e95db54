import { closeSync, openSync, readFileSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { execa } from 'execa';
import { Header } from 'tar/header';
import { expect, test } from 'vitest';
import { repository } from '../../../../../test/support/mm.ts';
import { needs } from '../../../../../test/support/tools.ts';
import { tree } from '../../../../../test/support/tree.ts';
import { InputError } from '../../model/errors.ts';
import type { Note } from '../../model/results.ts';
import { asText, tar, tarGz, under, zip } from '../testing/downloads.ts';
import { readWork } from './read-work.ts';

const MIB = 2 ** 20;
const work = { 'main.c': 'new' };

async function read(path) {
  const notes: Note[] = [];
  return { files: asText(await readWork(path, (note) => notes.push(note))), notes };
}

function header(path, size) {
  const bytes = Buffer.alloc(512);
  new Header({ path, size, mode: 0o644, type: 'File' }).encode(bytes);
  return bytes;
}

/** A tar.gz with a file of zeros before the work. */
const withZeros = (path, mib) =>
  Buffer.concat([
    gzipSync(header(path, mib * MIB)),
    ...Array(mib).fill(gzipSync(Buffer.alloc(MIB))),
    tarGz(work),
  ]);

test('300 MiB of junk does not count in a tar, a tar.gz, or one inside a zip', async () => {
  const packed = withZeros('.vs/index.db', 300);
  const root = tree({
    'a.tgz': packed,
    'b.zip': zip({ 'a.tgz': packed }),
    'c.tar': header('.vs/index.db', 300 * MIB),
  });
  const file = openSync(join(root, 'c.tar'), 'r+');
  writeSync(file, tar(work), 0, undefined, 512 + 300 * MIB);
  closeSync(file);
  for (const name of ['a.tgz', 'b.zip', 'c.tar']) {
    expect(await read(join(root, name))).toEqual({ files: work, notes: [] });
  }
});

test.each([
  ['a.zip', (files) => zip(files, { level: 0 })],
  ['a.tar', tar],
])('over 20,000 files of junk do not count in %s', async (name, pack) => {
  const junk = Object.fromEntries(Array.from({ length: 20_500 }, (_, n) => [`node_modules/${n}.js`, '']));
  expect(await read(tree({ [name]: pack(under('p/', { ...junk, ...work })) }))).toEqual({
    files: work,
    notes: [],
  });
});

test.each([
  ['big.bin', 129, 'limit of 128 MiB'],
  ['.vs/big.bin', 1025, 'limit of 1024 MiB'],
])('%s of %i MiB is refused by its header alone', async (path, mib, message) => {
  await expect(read(tree({ 'a.tgz': gzipSync(header(path, mib * MIB)) }))).rejects.toThrow(message);
});

test.each([
  ['a zip with bytes after its end', { 'a.zip': Buffer.concat([zip(work), Buffer.alloc(70_000)]) }],
  ['a tar.gz with bytes after its end', { 'a.tgz': Buffer.concat([tarGz(work), Buffer.alloc(2 * MIB)]) }],
  ['a zip with a second extension', { 'a.zip.txt': zip(work) }],
  [
    "tools' folders",
    { ...work, '.git/a.c': '', '.history/main_1.c': 'old', '.venv/a.py': '', '.DS_Store': '' },
  ],
  ['a hidden copy', { ...work, '.backup/main.c': 'new', '__MACOSX/._main.c': '' }],
])('%s gives no note', async (_, files) => {
  expect(await read(tree(files))).toEqual({ files: work, notes: [] });
});

test('bzip2 is read in a zip and in several streams, and never when it is cut short', async (context) => {
  needs(context, 'bzip2', 'zip');
  const long = { 'main.c': 'int a;\n'.repeat(99) };
  const bzip2 = async (input) =>
    Buffer.from((await execa('bzip2', { input, encoding: 'buffer', stripFinalNewline: false })).stdout);
  const halves = await Promise.all([tar(long).subarray(0, 600), tar(long).subarray(600)].map(bzip2));
  const cwd = tree({ ...long, 'a.tbz2': Buffer.concat(halves), 'cut.tbz2': halves[0].subarray(0, 60) });
  await execa('zip', ['-Z', 'bzip2', 'a.zip', 'main.c'], { cwd });
  for (const name of ['a.tbz2', 'a.zip']) expect((await read(join(cwd, name))).files).toEqual(long);
  await expect(read(join(cwd, 'cut.tbz2'))).rejects.toThrow('cut.tbz2 is damaged or cut short');
});

test('damaged Deflate64 is the fault of the archive', async () => {
  const bytes = readFileSync(join(repository, 'test/odd-archives/deflate64.zip')).fill(255, 60, 200);
  await expect(read(tree({ 'a.zip': bytes }))).rejects.toThrow(InputError);
});

test.each([
  ['archive-not-opened', 'work.rar is not a zip', { ...work, 'work.rar': 'Rar!' }],
  ['archive-not-opened', 'handin is not a zip', { ...work, handin: 'Rar!\x1a\x07\0' }],
  ['archive-not-opened', 'b.zip is damaged', { 'a.zip': zip(work), 'b.zip': zip(work).subarray(0, 50) }],
  ['archive-not-opened', 'b.zip: in.7z is not', { ...work, 'b.zip': zip({ 'in.7z': '7z' }) }],
  ['archive-not-opened', 'old/work.rar is not a zip', { ...work, 'old/work.rar': 'Rar!' }],
  ['archive-not-opened', 'b.zip: lab.zip is empty', { ...work, 'b.zip': zip({ 'lab.zip': '' }) }],
  ['link-not-followed', 'lib/b.c is a link', { 'a.tar': tar({ ...work, 'lib/b.c': { link: '../main.c' } }) }],
  ['hidden-code', '.work/main.c is in a hidden', { ...work, '.work/main.c': 'the real work' }],
  ['hidden-code', '.vscode/a.c is in a hidden', { 'a.tgz': tarGz({ ...work, '.vscode/a.c': '' }) }],
])('%s: %s', async (kind, text, given) => {
  expect(await read(tree(given))).toEqual({
    files: work,
    notes: [{ kind, text: expect.stringContaining(text) }],
  });
});

test('code that is all in a skipped folder is named, and notes are few', async () => {
  await expect(read(tree({ 'venv/main.py': '' }))).rejects.toThrow(
    'venv/main.py is in a hidden or tool folder',
  );
  const links = Object.fromEntries(Array.from({ length: 40 }, (_, n) => [`${n}.c`, { link: 'main.c' }]));
  const { notes } = await read(tree({ 'a.tar': tar({ ...work, ...links }) }));
  expect([notes.length, notes[4].text]).toEqual([5, expect.stringContaining('35 more')]);
});
