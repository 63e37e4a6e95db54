import { expect, test } from 'vitest';
import { mm } from '../../../test/support/mm.ts';
import { createProgram } from './program.ts';

test('the help that the build keeps is the help of the program', async () => {
  const [kept, made] = await Promise.all([mm(['--help']), mm(['help'])]);
  expect(kept).toMatchObject({ exitCode: 0, stdout: made.stdout });
  expect(kept.stdout).toContain('Examples:');
});

test("every command's help has examples of that command", () => {
  for (const command of createProgram(() => {}).commands) {
    let help = '';
    command.configureOutput({ writeOut: (text) => (help += text) }).outputHelp();
    expect(help).toMatch(new RegExp(`Examples:\n(.*\n)*.*mm ${command.name()}`));
  }
});
