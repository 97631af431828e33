import { isUtf8 } from 'node:buffer';
import type { KeyObject } from 'node:crypto';
import Fastify, { type FastifyError, type FastifyInstance } from 'fastify';
import { addCheckRoute, type CheckSettings } from './check-route.js';
import { addIssueRoute, type Render } from './issue-route.js';

/** A client has this long to send its request, so that a slow one cannot hold a place in the queue. */
const REQUEST_TIMEOUT_MS = 30_000;
/** Node takes the longer of its two timeouts for a whole request, and by default looks at them only every 30 seconds. */
const SERVER_TIMEOUTS = {
  requestTimeout: REQUEST_TIMEOUT_MS,
  headersTimeout: REQUEST_TIMEOUT_MS,
  connectionsCheckingInterval: 500,
};

/** The service without its checking route. */
export function createIssuer(key: KeyObject, render?: Render): FastifyInstance {
  const app = Fastify({
    requestTimeout: REQUEST_TIMEOUT_MS,
    http: SERVER_TIMEOUTS,
    ajv: { customOptions: { coerceTypes: false } },
  });
  app.setErrorHandler<FastifyError>((error, _, reply) => {
    const status = error.statusCode ?? 500;
    if (status >= 500) console.error(error);
    return reply.code(status).send({ error: status >= 500 ? 'internal error' : error.message });
  });
  // Read as a string, bytes that are not UTF-8 would turn into U+FFFD, and be signed.
  const parseJson = app.getDefaultJsonParser('error', 'error');
  app.addContentTypeParser<Buffer>('application/json', { parseAs: 'buffer' }, (request, body, done) => {
    if (isUtf8(body)) parseJson(request, body.toString(), done);
    else done(Object.assign(new Error('the body is not UTF-8, as JSON must be'), { statusCode: 400 }));
  });
  app.setNotFoundHandler((_, reply) => reply.code(404).send({ error: 'the routes are POST /tickets and POST /check' }));
  addIssueRoute(app, key, render);
  return app;
}

export function createApp(key: KeyObject, checks: CheckSettings): FastifyInstance {
  const app = createIssuer(key);
  app.register(async (scope) => addCheckRoute(scope, key, checks));
  return app;
}
