import { randomBytes } from 'node:crypto';
import autocannon from 'autocannon';
import bwip from 'bwip-js';
import { createIssuer } from '../../examples/ticket-service/src/app.js';
import type { Render } from '../../examples/ticket-service/src/issue-route.js';
import { keyFromSecret } from '../../examples/ticket-service/src/ticket.js';
import { figure, printTable } from './measure.js';

const CONNECTIONS = 10;
const SECONDS = 10;
const WARM_UP_SECONDS = 2;

const RENDERERS: Record<string, Render | undefined> = {
  'aztec-code': undefined,
  // bwip-js draws 2 pixels per module at a scale of 1, so this is the same 6.
  'bwip-js': (bytes) =>
    bwip.toBuffer({ bcid: 'azteccode', text: bytes.toString('latin1'), binarytext: true, scale: 3 }),
};

/** A bounded load on the example's issuing route, over loopback, with the load made in a thread of its own. */
export async function service(): Promise<void> {
  const rows: (string | number)[][] = [];
  for (const [name, render] of Object.entries(RENDERERS)) {
    const app = createIssuer(keyFromSecret(randomBytes(32).toString('hex')), render);
    const url = `${await app.listen({ host: '127.0.0.1', port: 0 })}/tickets`;
    const body = JSON.stringify({ event: 'Night train 421', holder: 'Coach 7, berth 12' });
    const load = {
      url,
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body,
      connections: CONNECTIONS,
      workers: 1,
    } as const;
    await autocannon({ ...load, duration: WARM_UP_SECONDS });
    const { requests, latency, errors, non2xx } = await autocannon({ ...load, duration: SECONDS });
    await app.close();
    rows.push([name, figure(requests.average), latency.p99, errors + non2xx]);
  }
  printTable(['POST /tickets', 'Tickets per second', 'p99, ms', 'Errors'], rows);
}
