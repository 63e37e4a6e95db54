import { symlinkSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { execa } from 'execa';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { needs } from '../../../../../test/support/tools.ts';
import { tree } from '../../../../../test/support/tree.ts';
import { InputError } from '../../model/errors.ts';
import { asText, tar, tarGz, under, zip } from '../testing/downloads.ts';
import { readWork } from './read-work.ts';

const work = { 'main.c': 'new', 'lib/a.h': 'header', 'empty.h': '' };
const old = { 'main.c': 'old' };
const read = async (files) => asText(await readWork(tree(files)));
const nested = (depth) => (depth === 0 ? work : { 'a.zip': zip(nested(depth - 1)) });

async function refusal(path) {
  const error = await readWork(path).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InputError);
  return error.message;
}

test.each([
  ['wrapping folders', under('a/b/', work)],
  ['litter', { ...work, '.git/x.c': '', 'node_modules/y.js': '', '._main.c': '', 'vgcore.12': '' }],
  ['a stored zip', { 'a.ZIP': zip(work, { level: 0 }) }],
  ['a tar.gz in a zip', { 'a.zip': zip({ 'x/b.tar.gz': tarGz(under('./y/', work)) }) }],
  ['misnamed archives', { 'a.tar.gz': zip({ 'b.zip': tar({ handin: tarGz(work) }) }) }],
  ['a tar compressed twice', { 'a.tar.gz': gzipSync(tarGz(work)) }],
  [
    "Windows' separators",
    { 'a.zip': zip({ 'p\\main.c': 'new', 'p\\lib\\a.h': 'header', 'p\\empty.h': '' }) },
  ],
  ['paths that leave the archive', { 'a.zip': zip(under('../../', work)) }],
  ['absolute paths', { 'a.tar': tar(under('/home/x/', work)) }],
  ['an outside path over an inside one', { 'a.tar': tar({ ...work, '../main.c': 'old' }) }],
  ['links in a zip', { 'a.zip': zip({ ...work, 'b.c': { link: 'main.c' } }) }],
  ['links in a tar', { 'a.tar': tar({ ...work, 'b.c': { link: 'main.c' } }) }],
  ['a damaged archive beside the sources', { ...work, 'old.zip': 'PK\x03\x04', 'old.rar': 'Rar!' }],
  ['archives four deep', nested(4)],
])('looks through %s', async (_, files) => {
  expect(await read(files)).toEqual(work);
});

test('unpacks an archive in place, unless it could displace something', async () => {
  expect(await read({ 'a.zip': zip(work), README: 'r' })).toEqual({ ...work, README: 'r' });
  expect(await read({ ...work, 'a.tar.gz': tarGz(old) })).toEqual({ ...work, 'a.tar.gz/main.c': 'old' });
  expect(await read({ 'a.zip': zip(old), 'b.zip': zip(old) })).toEqual({
    'a.zip/main.c': 'old',
    'b.zip/main.c': 'old',
  });
  expect(await read({ 'a.zip': zip({ 'x.lua': 'old' }), 'x.lua': 'new' })).toEqual({
    'x.lua': 'new',
    'a.zip/x.lua': 'old',
  });
  expect(await read({ 'main.c.gz': gzipSync('new') })).toEqual({ 'main.c': 'new' });
});

test('reads what tar and zip themselves write', async (context) => {
  needs(context, 'tar', 'zip');
  const files = { ...work, [`${'é'.repeat(70)}.c`]: 'long' };
  const cwd = tree(under('p/', files));
  await execa('tar', ['czf', 'gnu.tgz', 'p', 'p/main.c'], { cwd });
  await execa('tar', ['cf', 'pax.tar', '--format=pax', 'p'], { cwd });
  await execa('zip', ['-rq', 'plain.zip', 'p'], { cwd });
  await execa('zip', ['-rq', '-P', 'word', 'locked.zip', 'p'], { cwd });
  for (const name of ['gnu.tgz', 'pax.tar', 'plain.zip']) {
    expect(asText(await readWork(join(cwd, name)))).toEqual(files);
  }
  expect(await refusal(join(cwd, 'locked.zip'))).toBe('locked.zip is locked with a password');
});

test('passes over links and pipes, and reads a name that is not UTF-8', async (context) => {
  needs(context, 'mkfifo');
  const root = tree({ ...under('p/', work), 'secret.c': 'secret', 'q/README': '' });
  symlinkSync(join(root, 'secret.c'), join(root, 'p/b.c'));
  symlinkSync(root, join(root, 'p/loop'));
  await execa('mkfifo', [join(root, 'p/pipe.c')]);
  if (process.platform === 'linux') writeFileSync(Buffer.from(`${root}/p/é.c`, 'latin1'), 'e');
  else writeFileSync(`${root}/p/é.c`, 'e');
  expect(asText(await readWork(join(root, 'p')))).toEqual({ ...work, 'é.c': 'e' });
  symlinkSync(join(root, 'secret.c'), join(root, 'q/main.c'));
  expect(await refusal(join(root, 'q'))).toBe('main.c is a link, and only ordinary files are read');
});

const many = (count, name, content) =>
  Object.fromEntries(Array.from({ length: count }, (_, n) => [`${n}${name}`, content]));

function declaring(size) {
  const bytes = zip({ 'a.c': 'x'.repeat(1000) });
  bytes.writeUInt32LE(size, bytes.indexOf('PK\x01\x02') + 24);
  return bytes;
}

test.each([
  [/a.rar is not a zip, tar or tar.gz/, () => ({ 'a.rar': 'Rar!', README: '' })],
  [/a.zip is empty/, () => ({ 'a.zip': '' })],
  [/holds no files/, () => ({ 'a.zip': zip({}) })],
  [/a.tgz is damaged or cut short/, () => ({ 'a.tgz': tarGz(work).subarray(0, 60) })],
  [/a.tar is damaged or cut short/, () => ({ 'a.tar': tar({ 'a.c': 'x'.repeat(2000) }).subarray(0, 1024) })],
  [/a.zip is damaged/, () => ({ 'a.zip': declaring(10) })],
  // The last end record that is left is the inner zip's, whose files must not pass for the whole.
  [
    /cut.zip is damaged or cut short/,
    () => ({ 'cut.zip': zip({ 'b.zip': zip(old), ...work }, { level: 0 }).subarray(0, -99) }),
  ],
  [/with a.c, the submission goes over the limit of 128 MiB/, () => ({ 'a.zip': declaring(2 ** 31) })],
  [
    /a.tgz goes over .* 128 MiB/,
    () => ({ 'a.tgz': Buffer.concat(Array(200).fill(gzipSync(Buffer.alloc(2 ** 20)))) }),
  ],
  [/a.zip goes over the limit of 20000 files/, () => ({ 'a.zip': zip(many(20_001, '', ''), { level: 0 }) })],
  [/limit of 4 archives, one inside another/, () => nested(5)],
  [/limit of 32 archives/, () => many(33, '.zip', zip(old))],
  [/limit of 255 bytes for a name/, () => ({ 'a.zip': zip({ ['a'.repeat(256)]: '' }) })],
  [/1024 for a path/, () => ({ 'a.zip': zip({ [`${'a/'.repeat(30_000)}b`]: '' }) })],
  [/cannot be a file's name/, () => ({ 'a.zip': zip({ 'a\0.c': '' }) })],
  [/both a file and a folder named a/, () => ({ 'a.tar': tar({ a: 'x', 'a/b.c': '' }) })],
])('refuses with %s', async (message, files) => {
  expect(await refusal(tree(files()))).toMatch(message);
});

test('refuses a huge file without reading it', async () => {
  const root = tree({ ...work, 'film.mp4': '' });
  truncateSync(join(root, 'film.mp4'), 2 ** 33);
  expect(await refusal(root)).toMatch(/with film.mp4, the submission goes over/);
});

test('a damaged archive gives an InputError or the true contents, never other code', async () => {
  const root = tree();
  const archives = fc.constantFrom(zip(old), zip(old, { level: 0 }), tarGz(old));
  const property = fc.asyncProperty(
    archives,
    fc.nat(),
    fc.integer({ min: 1, max: 255 }),
    async (clean, at, bits) => {
      const bytes = Buffer.from(clean);
      bytes.writeUInt8(bytes.readUInt8(at % bytes.length) ^ bits, at % bytes.length);
      writeFileSync(join(root, 'a.zip'), bytes);
      const outcome = await readWork(root).catch((error) => error);
      if (!(outcome instanceof InputError)) expect(Object.values(asText(outcome))).toEqual(['old']);
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 400 });
});
