import { expect, test } from 'vitest';
import { decodeSource } from './decode-source.ts';

test.each([
  ['// 释放内存', 'gbk', '2f2f20cacdb7c5c4dab4e6'],
  [
    'int n; /* 链表的头结点，不存数据。 */',
    'gbk',
    '696e74206e3b202f2a20c1b4b1edb5c4cdb7bde1b5e3a3acb2bbb4e6cafdbedda1a3202a2f',
  ],
  ['// 指针\n// 位', 'gbk', '2f2f20d6b8d5eb0a2f2f20cebb'],
  ['// メモリを解放する', 'shift_jis', '2f2f2083818382838a82f089f095fa82b782e9'],
  ['puts(表示); // 初期化', 'shift_jis', '7075747328955c8ea6293b202f2f208f898afa89bb'],
  ['// don’t free it, it’s shared', 'cp1252', '2f2f20646f6e927420667265652069742c206974927320736861726564'],
  [
    '// Größe prüfen, déjà libéré, AÇÃO',
    'cp1252',
    '2f2f204772f6df65207072fc66656e2c2064e96ae0206c6962e972e92c2041c7c34f',
  ],
  ['// 释放 メモリ', 'utf-8', '2f2f20e9878ae694be20e383a1e383a2e383aa'],
])('reads %j in %s', (text, _encoding, hex) => {
  expect(decodeSource(Buffer.from(hex, 'hex'))).toBe(text);
});

test('reads a file in UTF-8 that was continued in GBK', () => {
  const bytes = Buffer.concat([Buffer.from('// 开始\n// '), Buffer.from('cacdb7c5c4dab4e6', 'hex')]);
  expect(decodeSource(bytes)).toBe('// 开始\n// 释放内存');
});
