import {
  type Assignment,
  type MutantOptions,
  type MutantReport,
  printable,
  type Survivor,
  verifyMutants,
} from '@mm/grader';
import { count, paint, print, toJson, warn } from '../../terminal/output.ts';
import { withProgress } from '../../terminal/progress.ts';

export interface MutantFlags extends MutantOptions {
  readonly mutants?: boolean;
  readonly json?: boolean;
}

/** Fails only for a proven gap, since a survivor may be as right as its original. */
export async function runMutants(assignment: Assignment, options: MutantFlags): Promise<number> {
  const report = await withProgress((onProgress) =>
    verifyMutants(assignment, { ...options, warn, onProgress }),
  );
  print(...(options.json ? [toJson(report, 2)] : describe(report)));
  return report.survivors.some(({ script }) => script !== undefined) ? 1 : 0;
}

function describe({ possible, tried, notBuilt, caught, scripts, survivors }: MutantReport): string[] {
  const proofs = [...new Set(survivors.flatMap(({ script }) => script ?? []))];
  const rest = survivors.filter(({ script }) => script === undefined);
  const gap = (proof: string) => [
    paint.red('No test notices this, and a script does:'),
    ...survivors.filter(({ script }) => script === proof).flatMap(change),
    paint.dim("Save it in tests/, list it under a test's also, and run mm bless:"),
    printable(proof),
  ];
  const unproven = scripts > 0 ? `, nor do ${count(scripts, 'generated script')}` : '';
  return [
    ...(rest.length > 0
      ? [
          paint.yellow(`No test notices these${unproven}. Read each: it may be harmless.`),
          ...rest.flatMap(change),
          '',
        ]
      : []),
    ...proofs.flatMap(gap),
    `Tried ${tried} of ${count(possible, 'mutant')}: ${caught} caught, ${notBuilt} did not build, ${survivors.length} survived${
      scripts > 0 ? `, of which a script tells ${survivors.length - rest.length} from the original` : ''
    }.`,
  ];
}

const change = ({ of, file, line, source, from, to }: Survivor) =>
  [
    `  ${of}/${file}:${line}: ${to === ';' ? `without ${from}` : `${from}  ->  ${to}`}`,
    ...(from === source ? [] : [`      in ${source}`]),
  ].map(printable);
