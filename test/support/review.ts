import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { mm } from './mm.ts';

/** Starts mm review on `out` in this folder, for as long as the test lasts. */
export async function review(cwd, ...options) {
  const server = mm(['review', 'out', '--no-open', ...options], { cwd });
  onTestFinished(() => void server.kill());
  const printed = new Promise((resolve) => server.stdout.once('data', resolve));
  const failed = server.then(({ stderr }) => Promise.reject(new Error(stderr)));
  const urls = String(await Promise.race([printed, failed])).match(/http\S+/g);
  return {
    urls,
    ...client(urls[0]),
    as: (marker) => client(urls[marker]),
    async kill() {
      server.kill('SIGKILL');
      await server;
    },
    read: (name) => readFileSync(join(cwd, 'out', name), 'utf8'),
  };
}

function client(url) {
  const answer = async (response) => ({ status: response.status, ...(await response.json()) });
  const get = async (path) => answer(await fetch(url + path));
  async function post(path, body) {
    const { work } = body.id ? await get(`work?id=${body.id}`) : {};
    return answer(await fetch(url + path, { method: 'POST', body: JSON.stringify({ work, ...body }) }));
  }
  return {
    url,
    get,
    change: (change) => post('change', { was: '', ...change }),
    act: (action) => post('action', action),
  };
}
