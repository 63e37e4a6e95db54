import { execFile } from 'node:child_process';

/** Runs a trusted program of this machine. `failure` is the line that says why it failed. */
export function ask(
  program: string,
  args: string[],
  input = '',
): Promise<{ stdout: string; failure?: string }> {
  return new Promise((resolve) => {
    const options = { timeout: 120_000, env: { ...process.env, LC_ALL: 'C' } };
    const child = execFile(program, args, options, (error, stdout, stderr) => {
      if (!error) return resolve({ stdout });
      const lines = stderr.split('\n').filter(Boolean);
      const cause = lines.find((line) => /error/.test(line)) ?? lines[0];
      resolve({ stdout, failure: cause ?? `it ended with ${error.signal ?? error.code}` });
    });
    // A program may exit without reading.
    child.stdin?.on('error', () => {}).end(input);
  });
}
