// How soon the pages answer. Usage: pnpm build && node bench/viewer.js. docs/internals/speed.md has the figures.
// A time is the CPU time of the page's main thread from an action to the next frame, as the median of 7. Steps are taken
// at the end of the script, where stepping back costs most, because it reruns the script up to that step.
import { mkdtempSync, rmSync, statSync } from 'node:fs';
import { cpus, loadavg, tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { execaSync } from 'execa';
import { launch } from '../apps/viewer/src/testing/chromium.js';
import { churn, quoteChurn, writeClass } from '../apps/viewer/src/testing/samples.js';

const ROUNDS = 7;
const SAMPLES = ['first-fit', 'no-merge-left', 'no-challenge', 'crash-without-colon', 'one-warning'];
const work = mkdtempSync(join(tmpdir(), 'mm-bench-'));
process.on('exit', () => rmSync(work, { recursive: true, force: true }));
const bin = join(import.meta.dirname, '../packages/cli/bin/mm.js');
const mm = (args, input) => execaSync(process.execPath, [bin, ...args], { cwd: work, input });
const browser = await launch(execaSync('sh', ['-c', 'command -v chromium']).stdout);

/** The median CPU time of the page's main thread, in milliseconds, from each action to the frame after it. */
async function measure(file, actions) {
  const page = await browser.newPage();
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  const busy = async () => {
    await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done))));
    const { metrics } = await session.send('Performance.getMetrics');
    return metrics.find(({ name }) => name === 'ThreadTime').value * 1000;
  };
  await page.goto(pathToFileURL(join(work, file)).href);
  const medians = {};
  for (const [name, action] of Object.entries({ open: () => page.reload(), ...actions })) {
    const times = [];
    for (let round = 0; round < ROUNDS; round++) {
      await action.before?.(page);
      // The clock starts again with each document.
      const start = name === 'open' ? 0 : await busy();
      await (action.act ?? action)(page);
      times.push((await busy()) - start);
    }
    medians[name] = times.sort((a, b) => a - b)[ROUNDS >> 1];
  }
  await page.close();
  return medians;
}

function report(title, small, large) {
  for (const name of Object.keys(large)) {
    const cells = [small[name].toFixed(0), large[name].toFixed(0), (large[name] / small[name]).toFixed(1)];
    console.log(`| ${title}: ${name} | ${cells.join(' | ')} |`);
  }
}

const press = (page, ...keys) => Promise.all(keys.map((key) => page.keyboard.press(key)));
const click = (selector) => (page) => page.evaluate((at) => document.querySelector(at).click(), selector);

function stepper(model, script) {
  mm(['view', model, '-', '--out', 'steps.html'], script);
  return measure('steps.html', {
    'step forward': {
      before: (page) => press(page, 'End', 'ArrowLeft'),
      act: (page) => press(page, 'ArrowRight'),
    },
    'step back': { before: (page) => press(page, 'End'), act: (page) => press(page, 'ArrowLeft') },
    'type a key': {
      before: (page) => page.focus('textarea').then(() => press(page, 'Control+End')),
      act: (page) => press(page, 'Space').then(() => page.waitForTimeout(300)),
    },
  });
}

function classReport(size) {
  writeClass(
    join(work, `class${size}`),
    Array.from({ length: size }, (_, at) => SAMPLES[at % SAMPLES.length]),
  );
  mm(['grade', 'quotedb', `class${size}`, '--out', 'out']);
  return measure('out/report.html', {
    sort: click('.students th:nth-child(2) button'),
    'open a student': {
      before: (page) => page.evaluate(() => location.assign('#')),
      act: click('.students a'),
    },
  });
}

console.log(`${cpus()[0].model}, Chromium ${browser.version()}, load ${loadavg()[0].toFixed(1)}`);
console.log('| Action | Small, ms | Large, ms | Ratio |');
const allocations = (steps) => stepper('kallocator', churn('init size=1000000', steps, steps / 5));
report('kallocator', await allocations(100), await allocations(10_000));
report(
  'quotedb',
  await stepper('quotedb', quoteChurn(100, 10)),
  await stepper('quotedb', quoteChurn(10_000, 1000)),
);
report('report', await classReport(10), await classReport(1000));
console.log(`report.html for 1,000: ${(statSync(join(work, 'out/report.html')).size / 1e6).toFixed(1)} MB`);
await browser.close();
