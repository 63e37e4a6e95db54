import { checkMachine } from '@mm/grader';
import { print, table } from '../../terminal/output.ts';

export async function run(): Promise<number> {
  const checks = await checkMachine();
  const rows = checks.map(({ name, ok, neededFor, detail }) => [
    name,
    ok ? 'ok' : 'MISSING',
    neededFor,
    detail,
  ]);
  const ready = checks.every(({ ok, optional }) => ok || optional);
  print(...table([['What', 'State', 'Needed for', 'Detail'], ...rows]), '');
  print(ready ? 'This machine can grade a class.' : 'This machine cannot yet grade a class safely.');
  return ready ? 0 : 3;
}
