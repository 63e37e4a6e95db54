import type { RawFrame } from '../../execute/faults/own-code.ts';
import type { Input } from '../../execute/launchers/launcher.ts';
import type { Program } from '../../execute/program.ts';
import { exceptionIn } from './interpreters.ts';

const FOLDER = '.mm-python';

/** Python imports `sitecustomize` as it starts. This one prints the stack and exits when stdout reaches the offset. */
const siteCustomize = (offset: number) => `import io, os, sys, traceback

class Counter(io.RawIOBase):
    left = ${offset}

    def writable(self):
        return True

    def write(self, data):
        self.left -= len(data)
        if self.left < 0:
            stack = "".join(traceback.format_stack())
            os.write(2, f"Traceback (most recent call last):\\n{stack}Reached\\n".encode())
            os._exit(1)
        return len(data)

sys.stdout = io.TextIOWrapper(Counter(), encoding=sys.stdout.encoding, write_through=True)
`;

/** The calls that were running when a Python program wrote this byte of stdout. None for any other program. */
export async function pythonStackAtByte(program: Program, input: Input, offset: number): Promise<RawFrame[]> {
  const { run } = program.plan;
  if (input.run || !/^python[\d.]*$/.test(run.program ?? '')) return [];
  const workspace = await program.workspace();
  const files = new Map(workspace.filesFor(input, true)).set(
    `${FOLDER}/sitecustomize.py`,
    Buffer.from(siteCustomize(offset)),
  );
  // Any path that the command itself sets stays on the list.
  const prefix = ['sh', '-c', `PYTHONPATH="$PWD/${FOLDER}\${PYTHONPATH:+:$PYTHONPATH}" exec "$@"`, 'sh'];
  const { stderr } = await workspace.run({ input, command: run, files, prefix });
  return [...(exceptionIn(stderr)?.stack ?? [])];
}
