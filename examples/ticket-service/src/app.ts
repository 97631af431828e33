import type { KeyObject } from 'node:crypto';
import Fastify, { type FastifyError, type FastifyInstance } from 'fastify';
import { addCheckRoute, type CheckSettings } from './check-route.js';
import { addIssueRoute, type Render } from './issue-route.js';

/** A client has this long to send its request, so that a slow one cannot hold a place in the queue. */
const REQUEST_TIMEOUT_MS = 30_000;

/** The service without its checking route. */
export function createIssuer(key: KeyObject, render?: Render): FastifyInstance {
  const app = Fastify({ requestTimeout: REQUEST_TIMEOUT_MS, ajv: { customOptions: { coerceTypes: false } } });
  app.setErrorHandler<FastifyError>((error, _, reply) => {
    const status = error.statusCode ?? 500;
    if (status >= 500) console.error(error);
    return reply.code(status).send({ error: status >= 500 ? 'internal error' : error.message });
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
