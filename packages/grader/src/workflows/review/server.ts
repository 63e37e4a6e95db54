import { randomBytes, timingSafeEqual } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { getRequestListener } from '@hono/node-server';
import { Hono, type MiddlewareHandler } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import * as z from 'zod';
import { InputError, messageOf } from '../../model/errors.ts';
import type { Change } from '../../model/review-api.ts';
import { ChangedElsewhere } from './change-comment.ts';
import { MarkingDesk } from './marking-desk.ts';
import type { ReviewOptions } from './review-options.ts';

const LOOPBACK = '127.0.0.1';
const MAX_TEXT = 20_000;
const HEADERS = {
  'Cache-Control': 'no-store',
  'Referrer-Policy': 'same-origin',
  'X-Content-Type-Options': 'nosniff',
  'X-Frame-Options': 'DENY',
  'Cross-Origin-Resource-Policy': 'same-origin',
};

const texts = { id: z.string(), work: z.string().optional(), was: z.string(), text: z.string() };
const changeSchema: z.ZodType<Change> = z.union([
  z.object({ ...texts, column: z.string() }),
  z.object({
    ...texts,
    file: z.string(),
    line: z.int(),
    outdated: z.boolean().optional(),
  }),
]);

export async function startServer(folder: string, options: ReviewOptions) {
  const desk = new MarkingDesk(folder, options);
  await desk.wholeClass();
  const secret = randomBytes(24).toString('base64url');
  const server = createServer();
  await once(server.listen(options.port ?? 0, LOOPBACK), 'listening').catch((error) => {
    throw new InputError(
      `cannot listen on port ${options.port}: ${messageOf(error)}. Choose another, or none`,
    );
  });
  const { port } = server.address() as AddressInfo;
  const app = new Hono()
    .use(onlyOurPage(secret, port))
    .get('/:secret', (context) => context.redirect(`/${secret}/`))
    .get('/:secret/', (context) => context.html(options.page))
    .route('/:secret', routesTo(desk))
    .onError((error, context) =>
      context.json(
        { error: error.message, now: error instanceof ChangedElsewhere ? error.now : undefined },
        error instanceof ChangedElsewhere ? 409 : error instanceof InputError ? 400 : 500,
      ),
    );
  server.on('request', getRequestListener(app.fetch, { overrideGlobalObjects: false }));
  return {
    url: `http://${LOOPBACK}:${port}/${secret}/`,
    async close() {
      server.close();
      await desk.idle();
      server.closeAllConnections();
    },
  };
}

/** Another site's page can reach loopback too, and can point a name of its own there. */
const onlyOurPage =
  (secret: string, port: number): MiddlewareHandler =>
  async (context, next) => {
    for (const [name, value] of Object.entries(HEADERS)) context.header(name, value);
    const { host = '', origin = `http://${host}` } = context.req.header();
    const given = Buffer.from(context.req.path.split('/')[1] ?? '');
    const hasSecret = given.length === secret.length && timingSafeEqual(given, Buffer.from(secret));
    const isOurs = [`${LOOPBACK}:${port}`, `localhost:${port}`].includes(host) && origin === `http://${host}`;
    return hasSecret && isOurs
      ? next()
      : context.text('Use the whole address that mm review printed.\n', 403);
  };

/** No path is ever taken from a request. */
function routesTo(desk: MarkingDesk) {
  const tooLong = () => new InputError(`a comment may have ${MAX_TEXT} characters at most`);
  return new Hono()
    .get('/class', async (context) => context.json(await desk.wholeClass()))
    .get('/work', async (context) => context.json(await desk.work(context.req.query('id') ?? '')))
    .get('/pairs', async (context) => context.json((await desk.comparison()).pairs))
    .get('/pair', async (context) => {
      const [one = '', other = ''] = context.req.queries('id') ?? [];
      return context.json(await (await desk.comparison()).compare(one, other));
    })
    .post(
      '/change',
      bodyLimit({ maxSize: 50 * MAX_TEXT, onError: () => Promise.reject(tooLong()) }),
      async (context) => {
        const { data: change } = changeSchema.safeParse(await context.req.json().catch(() => undefined));
        if (!change) throw new InputError('expected a change, as JSON');
        if (change.text.length > MAX_TEXT) throw tooLong();
        return context.json({ stored: await desk.save(change) });
      },
    );
}
