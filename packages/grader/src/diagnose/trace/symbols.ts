import type { RawFrame } from '../../execute/faults/own-code.ts';
import type { Program } from '../../execute/program.ts';
import { quote } from '../../model/command.ts';

export interface FunctionSymbol {
  readonly name: string;
  readonly start: number;
  readonly end: number;
}

const MAX_ADDRESSES = 4000;

/** The functions of a program's executable, by address. None where readelf is missing. */
export async function functionsOf(program: Program): Promise<FunctionSymbol[]> {
  // nm would load every plugin of every compiler, which takes as long as fifty runs.
  const listed = await runOnExecutable(program, 'readelf --symbols --wide');
  return [...listed.matchAll(/^ *\d+: ([\da-f]+) +([1-9]\d*|0x\w+) FUNC +\w+ +\w+ +\d+ (.*)$/gm)]
    .map(([, start = '', size, name = '']) => ({
      name,
      start: Number.parseInt(start, 16),
      end: Number.parseInt(start, 16) + Number(size),
    }))
    .sort((a, b) => a.start - b.start);
}

/** For each address, its line, and then the calls that it was inlined into. None where addr2line is missing. */
export async function linesAt(program: Program, addresses: readonly number[]): Promise<RawFrame[][]> {
  if (addresses.length === 0) return [];
  const asked = addresses.slice(0, MAX_ADDRESSES).map((address) => address.toString(16));
  const answers = (await runOnExecutable(program, `addr2line -a -f -i -C ${asked.join(' ')} -e`)).split(
    /^0x\w+\n/m,
  );
  return addresses.map((_, index) =>
    [...(answers[index + 1] ?? '').matchAll(/^(.*)\n(.*):(\d+|\?).*\n/gm)].map(
      ([, name = '', path = '', line]) => ({
        name: name.replace(/(?<!^|operator)\(.*/, ''),
        path,
        line: Number(line),
      }),
    ),
  );
}

async function runOnExecutable(program: Program, command: string): Promise<string> {
  const executable = await program.executable();
  if (executable === undefined) return '';
  return (await program.build.inspect(`${command} ${quote(`./${executable}`)} || :`)).stdout.toString();
}
