// Remakes docs/images/. Usage: pnpm build && node scripts/screenshots.js
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { execa, execaSync } from 'execa';
import { launch } from '../apps/viewer/src/testing/chromium.js';
import { writeClass } from '../apps/viewer/src/testing/samples.js';

const CLASS = {
  'no-merge-left': 7,
  'no-challenge': 9,
  'first-fit': 4,
  'one-warning': 5,
  'ties-newest-first': 3,
  'case-sensitive-search': 5,
  'crash-without-colon': 3,
  'list-record-not-reused': 2,
  'does-not-compile': 1,
};
const SCRIPT = `init fit=best free=no-tail
alloc name 40
alloc list 24
alloc line 64
alloc node 16
alloc text 48
alloc key 8
alloc tail 32
free name
free line
free key
alloc item 16
free node
free tail
dump
`;

const repository = join(import.meta.dirname, '..');
const work = mkdtempSync(join(tmpdir(), 'mm-images-'));
process.on('exit', () => rmSync(work, { recursive: true, force: true }));
const bin = join(repository, 'packages/cli/bin/mm.js');
const mm = (args) => execaSync(process.execPath, [bin, ...args], { cwd: work });

// One of each, then one of each that is left, so that the first rows differ.
const turns = Array.from({ length: 9 }, (_, turn) => Object.keys(CLASS).filter((name) => CLASS[name] > turn));
writeClass(join(work, 'class'), turns.flat());
mm(['grade', 'quotedb', 'class', '--out', 'out']);
writeFileSync(join(work, 'best-fit.txt'), SCRIPT);
mm(['view', 'sbrk-malloc', 'best-fit.txt', '--out', 'stepper.html']);

const browser = await launch(execaSync('sh', ['-c', 'command -v chromium']).stdout);
async function shoot(name, file, height, prepare) {
  const page = await browser.newPage({ viewport: { width: 1280, height } });
  await page.goto(file.startsWith('http:') ? file : pathToFileURL(join(work, file)).href);
  await prepare?.(page);
  await page.screenshot({ path: join(repository, 'docs/images', name) });
}
await shoot('stepper.png', 'stepper.html', 760, async (page) => {
  for (let step = 1; step < 12; step++) await page.getByRole('button', { name: 'Step forward' }).click();
  await page.mouse.move(0, 0);
});
await shoot('report.png', 'out/report.html', 1000);

const server = execa(process.execPath, [bin, 'review', 'out', '--no-open'], { cwd: work });
const [address] = await once(server.stdout, 'data');
await shoot('review.png', String(address).trim(), 760, async (page) => {
  await page.getByLabel('Student', { exact: true }).selectOption({ label: 'sample-07' });
  await page.locator('.code .notice.bad').waitFor();
  await page.keyboard.type('m4\n8.5\n');
  await page.keyboard.press('Escape');
  await page.keyboard.type(
    'wkcstrchr gives NULL when there is no colon. Test the pointer, not what it points at.\nJ',
  );
  await page.locator('.code .line-comment').waitFor();
  await page.getByText('Saved', { exact: true }).waitFor();
});
server.kill();
await browser.close();
