import { type KeyObject, randomUUID } from 'node:crypto';
import { encode, toPNG, toSVG } from 'aztec-code';
import type { FastifyInstance } from 'fastify';
import { seal } from './ticket.js';

type Format = 'png' | 'svg';
export type Render = (bytes: Buffer, format: Format) => Uint8Array | string | Promise<Uint8Array | string>;

const BODY_LIMIT = 4096;
const DEFAULT_VALIDITY_MS = 24 * 3600 * 1000;
const TYPES: Record<Format, string> = { png: 'image/png', svg: 'image/svg+xml' };

/** The pattern refuses lone surrogates, which UTF-8 cannot hold. */
const text = { type: 'string', minLength: 1, maxLength: 100, pattern: '^\\P{Cs}*$' };
const schema = {
  querystring: { type: 'object', properties: { format: { enum: Object.keys(TYPES), default: 'png' } } },
  body: {
    type: 'object',
    required: ['event', 'holder'],
    properties: { event: text, holder: text, validUntil: { type: 'string', format: 'date-time' } },
  },
};

interface Request {
  Querystring: { format: Format };
  Body: { event: string; holder: string; validUntil?: string };
}

function renderSymbol(bytes: Buffer, format: Format): Uint8Array | string {
  return (format === 'png' ? toPNG : toSVG)(encode(bytes), { scale: 6 });
}

/** `POST /tickets`. Encoding takes microseconds, so it runs on the request path. */
export function addIssueRoute(app: FastifyInstance, key: KeyObject, render: Render = renderSymbol): void {
  app.post<Request>('/tickets', { schema, bodyLimit: BODY_LIMIT }, async ({ body, query: { format } }, reply) => {
    const { event, holder, validUntil = new Date(Date.now() + DEFAULT_VALIDITY_MS).toISOString() } = body;
    if (Number.isNaN(Date.parse(validUntil)))
      return reply.code(400).send({ error: 'body/validUntil is no valid time' });
    const id = randomUUID();
    const image = await render(seal({ id, event, holder, validUntil }, key), format);
    return reply.code(201).type(TYPES[format]).headers({ 'ticket-id': id, 'cache-control': 'no-store' }).send(image);
  });
}
