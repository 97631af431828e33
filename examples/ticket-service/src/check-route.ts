import type { KeyObject } from 'node:crypto';
import { type DecodedInFile, DecodePool, FileException, type FileFailure } from 'aztec-code/node';
import type { FastifyInstance } from 'fastify';
import { unseal } from './ticket.js';

export interface CheckSettings {
  threads: number;
  /** Uploads that may wait for a worker. */
  queue: number;
}

const BODY_LIMIT = 20 * 1024 * 1024;
const TIMEOUT_MS = 30_000;
/** Room for any phone's usual photo and any booking, and well under the library's defaults. */
const LIMITS = { maxMegapixels: 64, maxPages: 10 };

/** The library's messages are for developers. A customer is told this, by the error's reason. */
const PROBLEMS: Partial<Record<FileFailure, string>> = {
  unsupported: 'this is not an image, a PDF or a wallet pass that can be read here',
  'password-needed': 'the PDF is locked; send a screenshot of the ticket instead',
  'too-large': 'the file is over the limit on its pixels or pages; send only the ticket',
};
const DAMAGED = 'the file is cut off or damaged; download it again';

/** `POST /check`. Decoding runs on other threads, so issuing never waits for it. */
export function addCheckRoute(app: FastifyInstance, key: KeyObject, { threads, queue }: CheckSettings): void {
  const pool = new DecodePool({ threads });
  app.addHook('onClose', () => pool.close());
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
    const aborter = new AbortController();
    const timer = setTimeout(() => aborter.abort(), TIMEOUT_MS);
    reply.raw.once('close', () => aborter.abort());
    const unread: string[] = [];
    let symbols: DecodedInFile[];
    try {
      symbols = await pool.decodeFile(body, {
        ...LIMITS,
        signal: aborter.signal,
        onUnread: ({ reason }) => unread.push(reason),
      });
    } catch (error) {
      if (error instanceof FileException)
        return reply.code(400).send({ error: PROBLEMS[error.reason] ?? DAMAGED, reason: error.reason });
      if (!aborter.signal.aborted) throw error;
      return reply
        .code(503)
        .header('retry-after', '1')
        .send({ error: 'the check could not be done in time; try again' });
    } finally {
      clearTimeout(timer);
    }

    if (symbols.length === 0) {
      const error = unread.length > 0 ? `a symbol could not be read: ${unread[0]}` : 'no Aztec symbol was found';
      return reply.code(422).send({ valid: false, error });
    }
    const genuine = symbols.flatMap(({ bytes }) => unseal(bytes, key) ?? []);
    const tickets = genuine.filter(({ validUntil }) => Date.parse(validUntil) >= Date.now());
    if (tickets.length > 0) return { valid: true, tickets };
    const error = genuine.length > 0 ? 'the ticket has expired' : 'the ticket is forged, or is not one of ours';
    return reply.code(403).send({ valid: false, error });
  });
}
