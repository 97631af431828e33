import { randomBytes } from 'node:crypto';
import { availableParallelism } from 'node:os';
import { createApp } from './app.js';
import { keyFromSecret } from './ticket.js';

function setting(name: string, fallback: number, least: number): number {
  const value = Number(process.env[name] ?? fallback);
  if (Number.isInteger(value) && value >= least) return value;
  throw new Error(`${name} must be a whole number of at least ${least}`);
}

try {
  const { TICKET_KEY, HOST = '127.0.0.1' } = process.env;
  if (!TICKET_KEY) console.error('TICKET_KEY is not set, so tickets are valid only until this process ends.');
  const app = createApp(keyFromSecret(TICKET_KEY || randomBytes(32).toString('hex')), {
    // One core is left for issuing.
    threads: setting('CHECK_THREADS', Math.max(1, availableParallelism() - 1), 1),
    queue: setting('CHECK_QUEUE', 16, 1),
  });
  console.log(`Listening on ${await app.listen({ host: HOST, port: setting('PORT', 3000, 0) })}`);
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => app.close());
} catch (error) {
  console.error((error as Error).message);
  process.exit(2);
}
