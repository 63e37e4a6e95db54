import { Command } from 'commander';
import manifest from '../package.json' with { type: 'json' };
import { bless } from './commands/bless/command.ts';
import { bundledCheck, check } from './commands/check/command.ts';
import { type CommandSpec, examples } from './commands/command-spec.ts';
import { doctor } from './commands/doctor/command.ts';
import { exportCommand } from './commands/export/command.ts';
import { grade } from './commands/grade/command.ts';
import { init } from './commands/init/command.ts';
import { list } from './commands/list/command.ts';
import { pack } from './commands/pack/command.ts';
import { quotedb } from './commands/quotedb/command.ts';
import { review } from './commands/review/command.ts';
import { runCommand } from './commands/run/command.ts';
import { similar } from './commands/similar/command.ts';
import { trace } from './commands/trace/command.ts';
import { verify } from './commands/verify/command.ts';
import { view } from './commands/view/command.ts';
import { worker } from './commands/worker/command.ts';
import { OWN_BUNDLE } from './inputs/bundle.ts';

const COMMANDS: readonly CommandSpec[] = [
  check,
  grade,
  review,
  similar,
  quotedb,
  runCommand,
  trace,
  view,
  exportCommand,
  list,
  init,
  bless,
  verify,
  pack,
  doctor,
  worker,
];

export function createProgram(onStatus: (status: number) => void): Command {
  const program = new Command('mm')
    .description('A course kit for memory management: reference engines, assignments and a grader.')
    .version(manifest.version)
    .exitOverride()
    // Usage errors quote arguments, so command-line.ts prints them, with the same care as any other error.
    .configureOutput({ outputError: () => {} })
    .addHelpText(
      'after',
      examples(['mm list', 'mm check quotedb my-quotedb.c', 'mm grade quotedb submissions --out results']),
    );
  for (const spec of OWN_BUNDLE ? [bundledCheck] : COMMANDS) {
    spec
      .define(program.command(spec.name).description(spec.summary))
      .addHelpText('after', examples(spec.examples))
      .action(async (...args) => onStatus(await (await spec.load()).run(...(args as never[]))));
  }
  return program;
}
