import { serveReview } from '@mm/grader';
import openInBrowser from 'open';
import { loadPages, markingPage } from '../../pages/pages.ts';
import { print, warn } from '../../terminal/output.ts';

export async function run(
  folder: string,
  {
    open,
    ...options
  }: { port?: number; open: boolean; also?: string[]; markers?: string[]; publicUrl?: string },
): Promise<number> {
  const { url, markers, close } = await serveReview(folder, {
    ...options,
    page: markingPage(),
    pages: loadPages(),
    warn,
  });
  const stopped = new Promise((resolve) => process.once('SIGINT', resolve).once('SIGTERM', resolve));
  const width = Math.max(0, ...markers.map(({ name }) => name.length));
  print(markers.map((marker) => `${marker.name.padEnd(width)}  ${marker.url}`).join('\n') || url);
  const advice = markers.length > 0 ? 'Give each marker their own address' : 'Open this address to mark';
  warn(`${advice}. Whoever has it can change marks. Every change is saved at once; Ctrl-C stops.`);
  if (open && markers.length === 0)
    await openInBrowser(url).then(
      (browser) => browser.on('error', () => {}),
      () => undefined,
    );
  await stopped;
  await close();
  return 0;
}
