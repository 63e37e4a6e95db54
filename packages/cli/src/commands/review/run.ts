import { serveReview } from '@mm/grader';
import openInBrowser from 'open';
import { loadPages, markingPage } from '../../pages/pages.ts';
import { print, warn } from '../../terminal/output.ts';

export async function run(
  folder: string,
  { open, ...options }: { port?: number; open: boolean; also?: string[] },
): Promise<number> {
  const { url, close } = await serveReview(folder, {
    ...options,
    page: markingPage(),
    pages: loadPages(),
    warn,
  });
  const stopped = new Promise((resolve) => process.once('SIGINT', resolve).once('SIGTERM', resolve));
  print(url);
  warn(
    'Open this address to mark. Whoever has it can change marks. Every change is saved at once; Ctrl-C stops.',
  );
  if (open)
    await openInBrowser(url).then(
      (browser) => browser.on('error', () => {}),
      () => undefined,
    );
  await stopped;
  await close();
  return 0;
}
