import { cpSync, mkdirSync, symlinkSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { execa } from 'execa';
import { onTestFinished, vi } from 'vitest';
import { bin, repository } from '../support/mm.ts';
import { which } from '../support/tools.ts';
import { tree } from '../support/tree.ts';

export const PASSWORD = 'p@ss/w0rd';
export const TOOLS = ['gcc', 'bwrap', 'redis-server', 'redis-cli'];

/** Starts a process that lasts no longer than the test. `said` is all that it has printed so far. */
export function start(program, args, options = {}) {
  const child = execa(program, args, { reject: false, all: true, timeout: 110_000, ...options });
  const started = {
    child,
    said: '',
    says: (text) =>
      until(
        () => started.said.match(text),
        () => `${text} is not in: ${started.said}`,
      ),
    kill: async (signal = 'SIGKILL') => {
      child.kill(signal);
      return await child;
    },
  };
  child.all.on('data', (chunk) => (started.said += chunk));
  onTestFinished(() => started.kill());
  return started;
}

export const startMm = (args, { script = bin, ...options } = {}) =>
  start(process.execPath, [script, ...args], options);

export const until = (check, why = () => `${check} never held`) =>
  vi.waitFor(async () => (await check()) || Promise.reject(new Error(why())), {
    timeout: 60_000,
    interval: 20,
  });

export async function freePort() {
  const server = createServer();
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

/** A real Redis on a loopback port, behind a password. */
export async function startRedis(given) {
  const port = given ?? (await freePort());
  const settings = ['--bind', '127.0.0.1', '--port', `${port}`, '--save', '', '--requirepass', PASSWORD];
  const server = start('redis-server', settings, { cwd: tree() });
  await server.says('Ready to accept');
  const url = `redis://:${encodeURIComponent(PASSWORD)}@127.0.0.1:${port}`;
  const command = async (...words) =>
    (
      await execa('redis-cli', ['-h', '127.0.0.1', '-p', `${port}`, ...words], {
        env: { REDISCLI_AUTH: PASSWORD },
      })
    ).stdout;
  /** Its folder is empty, so that all it knows comes through Redis. */
  async function worker(args = [], options = {}) {
    const folder = tree();
    const env = { TMPDIR: folder, ...options.env };
    const started = startMm(['worker', '--queue', url, '--jobs', '1', ...args], {
      ...options,
      cwd: folder,
      env,
    });
    await started.says(' serves ');
    return started;
  }
  return { port, url, command, worker, kill: server.kill };
}

/** A PATH with these programs alone. */
export function pathWith(...tools) {
  const folder = tree();
  for (const tool of tools) symlinkSync(which(tool), join(folder, tool));
  return folder;
}

/** Copies the built command, and gives the folder of the copy. */
export function copyOfMm({ withQueue }) {
  const [from, to] = [join(repository, 'packages/cli'), join(tree(), 'mm')];
  mkdirSync(to);
  for (const part of ['bin', 'dist', 'package.json'])
    cpSync(join(from, part), join(to, part), { recursive: true });
  if (withQueue) symlinkSync(join(from, 'node_modules'), join(to, 'node_modules'));
  return to;
}
