import type { KeyObject } from 'node:crypto';
import { fileURLToPath } from 'node:url';
import type { FastifyInstance } from 'fastify';
import workerpool from 'workerpool';
import type { Scan } from './check-worker.js';
import { unseal } from './ticket.js';

export interface CheckSettings {
  threads: number;
  /** Uploads that may wait for a worker. */
  queue: number;
}

const BODY_LIMIT = 20 * 1024 * 1024;
const TIMEOUT_MS = 30_000;

/** `POST /check`. Decoding runs in other processes, so issuing never waits for it. */
export function addCheckRoute(app: FastifyInstance, key: KeyObject, { threads, queue }: CheckSettings): void {
  // A thread that is stopped in the middle of a decode leaks what libvips holds for it. A process gives all of it back.
  const pool = workerpool.pool(fileURLToPath(new URL('./check-worker.js', import.meta.url)), {
    workerType: 'process',
    minWorkers: threads,
    maxWorkers: threads,
    forkOpts: { serialization: 'advanced' },
    workerTerminateTimeout: 100,
  });
  app.addHook('onClose', async () => {
    await pool.terminate(true);
  });
  // The file's type is told by its content, whatever the header says.
  app.removeAllContentTypeParsers();
  app.addContentTypeParser('*', { parseAs: 'buffer' }, (_, body, done) => done(null, body));

  // Counting uploads before their bodies are read also bounds the memory that they take.
  let admitted = 0;
  app.addHook('onRequest', async (_, reply) => {
    if (admitted >= threads + queue)
      return reply.code(503).header('retry-after', '1').send({ error: 'too many checks are waiting; try again' });
    admitted++;
    reply.raw.once('close', () => admitted--);
    return undefined;
  });

  app.post<{ Body: Buffer | undefined }>('/check', { bodyLimit: BODY_LIMIT }, async ({ body, headers }, reply) => {
    if (!body?.length || headers['content-type']?.startsWith('multipart/')) {
      return reply.code(body?.length ? 415 : 400).send({ error: 'send the photo or PDF itself as the request body' });
    }
    // A client that leaves frees its place, so its task must go too.
    const task = pool.exec('scan', [body]);
    const stop = (): unknown => task.pending && task.cancel();
    const timer = setTimeout(stop, TIMEOUT_MS);
    reply.raw.once('close', stop);
    let scan: Scan;
    try {
      scan = await task;
    } catch (error) {
      if (!(error instanceof workerpool.Promise.CancellationError)) throw error;
      return reply
        .code(503)
        .header('retry-after', '1')
        .send({ error: 'the check could not be done in time; try again' });
    } finally {
      clearTimeout(timer);
    }

    if ('problem' in scan) return reply.code(400).send({ error: scan.problem });
    if (scan.payloads.length === 0)
      return reply.code(422).send({
        valid: false,
        error: scan.unread ? `a symbol could not be read: ${scan.unread}` : 'no Aztec symbol was found',
      });
    const genuine = scan.payloads.flatMap((bytes) => unseal(bytes, key) ?? []);
    const tickets = genuine.filter(({ validUntil }) => Date.parse(validUntil) >= Date.now());
    if (tickets.length > 0) return { valid: true, tickets };
    const error = genuine.length > 0 ? 'the ticket has expired' : 'the ticket is forged, or is not one of ours';
    return reply.code(403).send({ valid: false, error });
  });
}
