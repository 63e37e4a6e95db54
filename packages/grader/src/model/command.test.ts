import { execa } from 'execa';
import { expect, test } from 'vitest';
import { parseCommand, quote } from './command.ts';

const names = ['a b.c', '$(echo x).c', "it's;*.c", '"{script}".c'];

test.each(['printf %s, {sources}', 'true && printf %s, {sources}', 'printf "%s," "{sources}"'])(
  'file names stay text in: %s',
  async (line) => {
    const [program, ...args] = parseCommand(line).argv({ sources: names, script: ['s'] });
    expect((await execa(program, args)).stdout).toBe(`${names.join(',')},`);
  },
);

test('a plain command needs no shell', () => {
  expect(parseCommand('./program {script} {args}').argv({ script: ['s'], args: [] })).toEqual([
    './program',
    's',
  ]);
});

test('a quoted word survives a shell', async () => {
  expect((await execa('sh', ['-c', `printf %s, ${names.map(quote).join(' ')}`])).stdout).toBe(
    `${names.join(',')},`,
  );
});

test("a command's tool is its first word, unless that is built or the shell's", () => {
  expect(
    ['gcc -c', './program', 'CC=x make', 'cd a && b', 'out/x'].flatMap((line) => parseCommand(line).tools),
  ).toEqual(['gcc']);
});

test('a placeholder inside a longer string stays text for the shell that reads it', async () => {
  const [program, ...args] = parseCommand("sh -c 'printf %s, {sources}'").argv({ sources: names });
  expect((await execa(program, args)).stdout).toBe(`${names.join(',')},`);
});

test.each([
  ['./program {script}', './program'],
  ['A=1 B="x y" exec "./program" \'a;b\' $HOME <{script} 2>&1', './program'],
  ['< {script} out/program', 'out/program'],
  ['./program | sort', undefined],
  ['./program; true', undefined],
  ['./program $(cat {script})', undefined],
  ['$PWD/program', undefined],
  ['cd out', undefined],
])('the one program of %s is %s', (line, program) => {
  expect(parseCommand(line).program).toBe(program);
});

test.each([
  ['sort < in | uniq -c > out', ['sort', 'uniq']],
  ['LANG=C ./program "a; b" 2>&1 && exec diff a b', ['./program', 'diff']],
  ['(cd src; make) || $FALLBACK', ['cd', 'make']],
])('%s names the programs %j', (line, programs) => {
  expect(parseCommand(line).programs).toEqual(programs);
});
