import { buffer } from 'node:stream/consumers';
import { expect, onTestFinished, test, vi } from 'vitest';
import yauzl from 'yauzl';
import { zipOf } from './write-archives.ts';

const files = new Map([
  ['run', Buffer.from('#!/bin/sh\n')],
  ['Sample Twö/main.c', Buffer.from('int a;\n'.repeat(20_000))],
  [' empty ', Buffer.alloc(0)],
]);

test('a zip keeps names, contents and modes, and is compressed', async () => {
  const bytes = await zipOf(files);
  const zip = await yauzl.fromBufferPromise(bytes);
  const read = new Map();
  const modes = [];
  for await (const entry of zip.eachEntry()) {
    read.set(entry.fileName, await buffer(await zip.openReadStreamPromise(entry)));
    // unzip takes the mode only from an entry that was made on Unix, which is system 3.
    expect(entry.versionMadeBy >> 8).toBe(3);
    modes.push(entry.externalFileAttributes >>> 16);
  }
  expect(read).toEqual(files);
  expect(modes).toEqual([0o100755, 0o100644, 0o100644]);
  expect(bytes.length).toBeLessThan(2000);
});

test('a zip is the same at any time and in any zone', async () => {
  vi.useFakeTimers({ toFake: ['Date'] });
  onTestFinished(() => void vi.useRealTimers().unstubAllEnvs());
  const zipAt = (time, zone) => {
    vi.setSystemTime(time).stubEnv('TZ', zone);
    return zipOf(files);
  };
  expect(await zipAt('2027-01-01', 'America/Vancouver')).toEqual(await zipAt('2028-07-01', 'Asia/Tokyo'));
});
