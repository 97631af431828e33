import { once } from 'node:events';
import { request } from 'node:http';
import { PDFDocument } from '@cantoo/pdf-lib';
import { encode, toPNG } from 'aztec-code';
import { decodeFile } from 'aztec-code/node';
import sharp from 'sharp';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { scriptWords, startServer } from './support/command.js';
import { blankPng } from './support/images.js';

const servers = [];
const TICKET = { event: 'Night train 421', holder: 'Zoë <b>世</b>', validUntil: '2099-01-02T03:04:05.000Z' };

beforeAll(async () => {
  for (const key of ['11', '11', '22'])
    servers.push(
      await startServer(scriptWords('example:service'), {
        TICKET_KEY: key.repeat(32),
        CHECK_THREADS: '1',
        CHECK_QUEUE: '2',
      }),
    );
});
afterAll(() => {
  for (const { stop } of servers) stop();
});

const post = (path, body, type, server = 0) =>
  fetch(servers[server].url + path, { method: 'POST', body, headers: { 'content-type': type } });
const issue = (ticket, query = '', server = 0) =>
  post(`/tickets${query}`, JSON.stringify(ticket), 'application/json', server);
const bytesOf = async (response) => Buffer.from(await (await response).arrayBuffer());

async function check(file, server = 0) {
  const response = await post('/check', file, 'application/octet-stream', server);
  return [response.status, await response.json()];
}

test('another copy with the same key accepts a ticket as a photo, an SVG and a PDF', async () => {
  const response = await issue(TICKET);
  expect([response.status, response.headers.get('content-type')]).toEqual([201, 'image/png']);
  const png = await bytesOf(response);
  const photo = await sharp(png).rotate(20, { background: '#bbb' }).blur(1).jpeg().toBuffer();
  expect(await check(photo, 1)).toEqual([
    200,
    { valid: true, tickets: [{ ...TICKET, id: response.headers.get('ticket-id') }] },
  ]);

  const pdf = await PDFDocument.create();
  pdf.addPage().drawImage(await pdf.embedPng(png), { x: 50, y: 50, width: 90, height: 90 });
  for (const file of [await pdf.save(), await bytesOf(issue(TICKET, '?format=svg'))])
    expect(await check(file)).toMatchObject([200, { tickets: [TICKET] }]);
});

test('refuses a ticket that is altered, of another key, or expired', async () => {
  const [{ bytes }] = await decodeFile(await bytesOf(issue(TICKET)));
  bytes[30] ^= 1;
  for (const file of [toPNG(encode(bytes)), toPNG(encode('x')), await bytesOf(issue(TICKET, '', 2))])
    expect(await check(file)).toEqual([403, { valid: false, error: expect.stringContaining('forged') }]);
  expect(await check(await bytesOf(issue({ ...TICKET, validUntil: '2001-01-01T00:00:00Z' })))).toEqual([
    403,
    { valid: false, error: 'the ticket has expired' },
  ]);
});

test.each([
  [() => issue({ event: 'a' }), 400, /holder/],
  [() => issue({ ...TICKET, holder: 7 }), 400, /holder must be string/],
  [() => issue({ ...TICKET, holder: '\ud800' }), 400, /holder/],
  [() => issue({ ...TICKET, validUntil: 'soon' }), 400, /validUntil/],
  [() => issue(TICKET, '?format=gif'), 400, /format/],
  [() => issue({ ...TICKET, note: 'x'.repeat(5000) }), 413, /too large/],
  [() => post('/tickets', '{', 'application/json'), 400, /JSON/],
  [() => post('/tickets', Buffer.from('{"event":"Zürich","holder":"A"}', 'latin1'), 'application/json'), 400, /UTF-8/],
  [() => post('/check', '', 'image/png'), 400, /photo or PDF/],
  [() => post('/check', 'hello', 'text/plain'), 400, /not an image/],
  [() => post('/check', 'x', 'multipart/form-data; boundary=a'), 415, /request body/],
  [async () => post('/check', await blankPng(), 'image/png'), 422, /no Aztec symbol/],
  [() => post('/other', '', 'text/plain'), 404, /routes/],
])('bad request %# gets a clear answer', async (send, status, message) => {
  const response = await send();
  expect([response.status, (await response.json()).error]).toEqual([status, expect.stringMatching(message)]);
});

/** An upload that states its length, and sends only its first byte. */
function openUpload(length) {
  const upload = request(`${servers[0].url}/check`, {
    method: 'POST',
    agent: false,
    headers: { 'content-length': length, 'content-type': 'image/png' },
  });
  upload.on('error', () => {}).write('x');
  return upload;
}

test('refuses an upload over the limit', async () => {
  const upload = openUpload(21 * 2 ** 20);
  expect((await once(upload, 'response'))[0].statusCode).toBe(413);
  upload.destroy();
});

test('a full queue gets 503 while issuing goes on, and then recovers', async () => {
  const png = await bytesOf(issue(TICKET));
  const uploads = [];
  await vi.waitFor(async () => {
    // There are three places, so they are all taken once one of four stalled uploads is answered.
    const stalled = Array.from({ length: 4 }, () => openUpload(100));
    uploads.push(...stalled);
    await Promise.any(stalled.map((upload) => once(upload, 'response')));
    const response = await post('/check', png, 'image/png');
    expect([response.status, response.headers.get('retry-after')]).toEqual([503, '1']);
  }, 30_000);
  expect((await issue(TICKET)).status).toBe(201);
  for (const upload of uploads) upload.destroy();
  await vi.waitFor(async () => expect((await check(png))[0]).toBe(200), 30_000);
});
