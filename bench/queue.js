// What a submission costs the coordinator and Redis, beside what it costs a worker, in one run.
// Usage: node bench/queue.js [assignment] [size]. It needs Linux, for the CPU times, and redis-server.
import { once } from 'node:events';
import { appendFileSync, cpSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { execa, execaSync } from 'execa';

const [assignment = 'quotedb', size = '200'] = process.argv.slice(2);
const SMALL = 10;
const solution = join(import.meta.dirname, '../fixtures', assignment, 'solution');
const bin = join(import.meta.dirname, '../packages/cli/bin/mm.js');
const work = mkdtempSync(join(tmpdir(), 'mm-bench-'));
process.on('exit', () => rmSync(work, { recursive: true, force: true }));
const ticks = Number(execaSync('getconf', ['CLK_TCK']).stdout);

const probe = createServer().listen(0, '127.0.0.1');
await once(probe, 'listening');
const { port } = probe.address();
probe.close();
const queue = ['--queue', `redis://127.0.0.1:${port}`];

async function start(ready, program, ...args) {
  const child = execa(program, args, { cwd: work, all: true, reject: false });
  await new Promise((resolve, reject) => {
    child.all.on('data', (text) => text.includes(ready) && resolve());
    child.then(({ all }) => reject(new Error(`${program} ended: ${all}`)));
  });
  return { pid: child.pid, stop: () => child.kill() && child };
}

/** Milliseconds of CPU that a process has used itself, and through the children that it has waited for. */
function cpuOf(pid) {
  const fields = readFileSync(`/proc/${pid}/stat`, 'utf8').split(') ')[1].split(' ').slice(11, 15);
  const [user, system, childUser, childSystem] = fields.map((field) => (field * 1000) / ticks);
  return { own: user + system, children: childUser + childSystem };
}

/** Grades this many distinct, right submissions. */
async function measure(count) {
  for (let index = 0; index < count; index++) {
    const folder = join(work, `class${count}/s${index}`);
    cpSync(solution, folder, { recursive: true });
    const source = readdirSync(folder).find((name) => name.endsWith('.c'));
    appendFileSync(join(folder, source), `\nint sample = ${index};\n`);
  }
  const real = await grade(count, `real${count}`);
  // Two cores cannot keep a coordinator busy, and its idle polling would count as cost. So it is timed in a
  // second run, whose jobs carry the stored facts and are answered at once. Another flag makes them new jobs.
  cpSync(join(work, `real${count}/.mm/facts`), join(work, `busy${count}/.mm/facts`), { recursive: true });
  return { ...(await grade(count, `busy${count}`, '--no-explain')), worker: real.worker };
}

async function grade(count, out, ...flags) {
  const read = () => [
    cpuOf(process.pid).children,
    cpuOf(redis.pid).own,
    cpuOf(worker.pid).own + cpuOf(worker.pid).children,
  ];
  const before = read();
  await execa(
    process.execPath,
    [bin, 'grade', assignment, `class${count}`, '--out', out, ...queue, ...flags],
    { cwd: work },
  );
  const used = read().map((time, index) => time - before[index]);
  const { submissions } = JSON.parse(readFileSync(join(work, out, 'results.json'), 'utf8'));
  const right = submissions.filter(
    ({ tests }) => tests.length > 0 && tests.every(({ verdict }) => verdict === 'pass'),
  );
  if (right.length !== count) throw new Error('wrong results');
  return { coordinator: used[0], redis: used[1], worker: used[2] };
}

const redis = await start(
  'Ready to accept',
  'redis-server',
  '--bind',
  '127.0.0.1',
  '--port',
  `${port}`,
  '--save',
  '',
);
const worker = await start(' serves ', process.execPath, bin, 'worker', ...queue);
try {
  // The small class takes out the cost of starting.
  const [small, large] = [await measure(SMALL), await measure(SMALL + Number(size))];
  const each = (name) => (large[name] - small[name]) / size;
  console.log(`${cpus()[0].model}, ${availableParallelism()} cores, Node ${process.version}`);
  console.log(`CPU time for each of ${size} ${assignment} submissions`);
  for (const name of ['coordinator', 'redis', 'worker'])
    console.log(`  ${name.padEnd(12)} ${each(name).toFixed(1).padStart(8)} ms`);
  const feeds = each('worker') / Math.max(each('coordinator'), each('redis'));
  console.log(`Estimate: one coordinator keeps ${Math.floor(feeds)} worker cores busy`);
} finally {
  await worker.stop();
  await redis.stop();
}
