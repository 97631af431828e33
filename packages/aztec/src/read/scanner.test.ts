import { expect, test } from 'vitest';
import { blotLayer, grey } from '../../../../bench/scenes/sheet.js';
import { scene } from '../../../../test/support/scene.js';
import { decode, encode, Scanner, toImageData } from '../index.js';

const textOf = (seat) => `Night train 421 from Zurich to Basel on 2027-03-18, second class, coach 7, seat ${seat}`;

/** Glare hides a different third of the symbol in each frame. */
async function glared(seat, frame) {
  const over = [blotLayer(grey(255), 17 * Math.cos(2 * frame), 17 * Math.sin(2 * frame), 15)];
  const symbol = encode(textOf(seat) + ' '.repeat(60), { layers: 5, ec: 5 });
  return (await scene({ symbol, over, centre: [150 + 3 * frame, 140], angle: 0.3 + 0.01 * frame, seed: frame })).image;
}

test('adds up frames that none can be read from, and never gives the last ticket for the next', async () => {
  const scanner = new Scanner();
  const admitted = [];
  for (let frame = 0; frame < 14; frame++) {
    const seat = frame < 5 ? 1 : 2;
    const image = await glared(seat, frame);
    if (frame === 0) expect([decode(image), scanner.scan(image), scanner.unread.length]).toEqual([null, [], 1]);
    for (const { text, frames, repeat } of frame === 0 ? [] : scanner.scan(image)) {
      expect([text.trim(), frames > 1]).toEqual([textOf(seat), true]);
      if (!repeat) admitted.push(seat);
    }
    image.data.fill(0);
  }
  expect(admitted).toEqual([1, 2]);
});

test('a ticket repeats until it has been out of view for forgetAfter frames, or the scanner is reset', () => {
  const ticket = toImageData(encode('Ticket'), { scale: 4 });
  const empty = { ...ticket, data: new Uint8Array(ticket.data.length).fill(255) };
  const scanner = new Scanner({ forgetAfter: 3 });
  const show = (pattern) =>
    [...pattern].flatMap((kind) => scanner.scan(kind === 'T' ? ticket : empty).map(({ repeat }) => repeat));
  expect(show('TT..T...T')).toEqual([false, true, true, false]);
  scanner.reset();
  expect(show('T')).toEqual([false]);
  expect(() => new Scanner({ forgetAfter: -1 })).toThrow(/^forgetAfter must/);
});

test.each([
  [1280, 720],
  [1920, 1080],
])('reads 2 pixels per module anywhere in %i×%i within 4 frames', (width, height) => {
  const ticket = toImageData(encode(textOf(1)), { scale: 2 });
  for (let i = 0; i < 24; i++) {
    const [left, top] = [
      Math.floor(((i * 0.618) % 1) * (width - ticket.width)),
      Math.floor((i * (height - ticket.width)) / 23),
    ];
    const data = new Uint8Array(width * height).fill(180);
    for (let at = 0; at < ticket.width ** 2; at++)
      data[(top + Math.floor(at / ticket.width)) * width + left + (at % ticket.width)] = ticket.data[4 * at];
    const scanner = new Scanner();
    expect(
      [0, 1, 2, 3].some(() => scanner.scan({ data, width, height }).length > 0),
      `${left}, ${top}`,
    ).toBe(true);
  }
});
