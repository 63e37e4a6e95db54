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
  const url = String(await Promise.race([printed, failed])).trim();
  const answer = async (response) => ({ status: response.status, ...(await response.json()) });
  const get = async (path) => answer(await fetch(url + path));
  return {
    url,
    async kill() {
      server.kill('SIGKILL');
      await server;
    },
    get,
    async change(change) {
      const { work } = await get(`work?id=${change.id}`);
      return answer(
        await fetch(`${url}change`, { method: 'POST', body: JSON.stringify({ was: '', work, ...change }) }),
      );
    },
    read: (name) => readFileSync(join(cwd, 'out', name), 'utf8'),
  };
}
