import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { getRequestListener } from '@hono/node-server';
import { Hono } from 'hono';
import { InputError, messageOf } from '../../model/errors.ts';
import { Access, LOOPBACK } from './access.ts';
import { ChangedElsewhere } from './edit.ts';
import { MarkingDesk } from './marking-desk.ts';
import type { ReviewOptions, ReviewServer } from './review-options.ts';
import { routesTo, type SignedIn } from './routes.ts';

const HEADERS = {
  'Cache-Control': 'no-store',
  'Referrer-Policy': 'same-origin',
  'X-Content-Type-Options': 'nosniff',
  'X-Frame-Options': 'DENY',
  'Cross-Origin-Resource-Policy': 'same-origin',
};

export async function startServer(folder: string, options: ReviewOptions): Promise<ReviewServer> {
  const access = new Access(options.markers, options.publicUrl);
  if (options.publicUrl !== undefined && !options.port)
    throw new InputError('--public-url needs --port, so that the proxy knows where to send requests');
  const desk = new MarkingDesk(folder, options);
  await desk.current();
  await desk.flush();
  const server = createServer();
  await once(server.listen(options.port ?? 0, LOOPBACK), 'listening').catch((error) => {
    throw new InputError(
      `cannot listen on port ${options.port}: ${messageOf(error)}. Choose another, or none`,
    );
  });
  const { port } = server.address() as AddressInfo;
  const app = new Hono<SignedIn>({ getPath: ({ url }) => access.pathOf(url) })
    .use(async (context, next) => {
      for (const [name, value] of Object.entries(HEADERS)) context.header(name, value);
      const who = access.markerOf(context.req.path, port, context.req.header());
      if (who === undefined) return context.text('Use the whole address that mm review printed.\n', 403);
      context.set('who', who);
      return next();
    })
    .get('/:secret', (context) => context.redirect(`${context.req.param('secret')}/`))
    .get('/:secret/', (context) => context.html(options.page))
    .route('/:secret', routesTo(desk, access.markers, options))
    .onError((error, context) =>
      context.json(
        { error: error.message, now: error instanceof ChangedElsewhere ? error.now : undefined },
        error instanceof ChangedElsewhere ? 409 : error instanceof InputError ? 400 : 500,
      ),
    );
  server.on('request', getRequestListener(app.fetch, { overrideGlobalObjects: false }));
  const addresses = access.addresses(port);
  return {
    url: addresses[0]?.url ?? '',
    markers: options.markers ? addresses : [],
    async close() {
      server.close();
      await desk.flush();
      server.closeAllConnections();
    },
  };
}
