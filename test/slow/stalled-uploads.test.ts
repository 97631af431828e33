import { request } from 'node:http';
import { expect, onTestFinished, test } from 'vitest';
import { scriptWords, startServer } from '../support/command.js';

// Node's own limits would let them stall for five minutes, which is past this test's timeout.
test("uploads that stall are ended, and give the example service's places back", { timeout: 50_000 }, async () => {
  const { url, stop } = await startServer(scriptWords('example:service'), {
    TICKET_KEY: '00'.repeat(32),
    CHECK_THREADS: '1',
  });
  onTestFinished(stop);
  const stall = () =>
    new Promise((resolve) => {
      const headers = { 'content-length': 100, 'content-type': 'image/png' };
      request(`${url}/check`, { method: 'POST', headers }, ({ statusCode }) => resolve(statusCode)).write('x');
    });
  expect(await Promise.all(Array.from({ length: 17 }, stall))).toEqual(Array(17).fill(408));
  expect((await fetch(`${url}/check`, { method: 'POST', body: 'no picture' })).status).toBe(400);
});
