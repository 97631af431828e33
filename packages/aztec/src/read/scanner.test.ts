import { describe, expect, test } from 'vitest';
import { scene } from '../../../../test/support/scene.js';
import { blotLayer, grey } from '../../../../tools/scenes/sheet.js';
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

const TICKET = toImageData(encode('Ticket'), { scale: 4 });
const EMPTY = { ...TICKET, data: new Uint8Array(TICKET.data.length).fill(255) };
const repeatsOf = (scanner, frame, time) => scanner.scan(frame, { time }).map(({ repeat }) => repeat);

test.each([
  ['0.8 s at 60 frames a second', {}, 800, 48, true],
  ['4 s at 5 frames a second', {}, 4000, 20, false],
  ['4 s in a hidden tab', {}, 4000, 0, false],
  ['4 s of a forgetAfterMs of 5', { forgetAfterMs: 5000 }, 4000, 100, true],
  ['3 frames of a forgetAfter of 3', { forgetAfter: 3 }, 50, 3, false],
  ['4 s, but only 2 frames of a forgetAfter of 3', { forgetAfter: 3 }, 4000, 2, true],
])('a ticket that was away for %s', (_, options, milliseconds, frames, repeat) => {
  const scanner = new Scanner(options);
  expect(repeatsOf(scanner, TICKET, 1000)).toEqual([false]);
  for (let i = 1; i <= frames; i++) scanner.scan(EMPTY, { time: 1000 + (i * milliseconds) / (frames + 1) });
  expect(repeatsOf(scanner, TICKET, 1000 + milliseconds)).toEqual([repeat]);
});

test('forget makes the next read of that payload, or of any, no repeat', () => {
  const scanner = new Scanner();
  const [{ bytes }] = scanner.scan(TICKET);
  const after = (forgotten) => {
    scanner.forget(forgotten);
    return [...repeatsOf(scanner, TICKET), ...repeatsOf(scanner, TICKET)];
  };
  expect([after(Uint8Array.of(1)), after(bytes), after()]).toEqual([
    [true, true],
    [false, true],
    [false, true],
  ]);
});

test.each([
  ['forgetAfterMs', () => new Scanner({ forgetAfterMs: -1 })],
  ['effort', () => new Scanner({ effort: 'thorough' })],
  ['time', () => new Scanner().scan(TICKET, { time: Number.NaN })],
  ['bytes', () => new Scanner().forget('Ticket')],
])('a bad %s is named', (name, call) => expect(call).toThrow(new RegExp(`^${name} must`)));

test.each(['normal', 'fast'])(
  'at the %s effort, a ticket stays in view under a thumb that hides its eye',
  async (effort) => {
    const symbol = encode(textOf(1));
    const [{ image: clear }, { image: covered }, { image: other }] = await Promise.all([
      scene({ symbol }),
      scene({ symbol, over: [blotLayer(grey(150), 5, 4, 14)] }),
      scene({ symbol: encode('x'), centre: [-100, -100] }),
    ]);
    const across = (between) => {
      const scanner = new Scanner({ effort });
      return [clear, ...Array(40).fill(between), clear].flatMap((frame, i) => repeatsOf(scanner, frame, 100 * i));
    };
    expect([across(covered), across(other)]).toEqual([
      [false, true],
      [false, false],
    ]);
  },
);

/** A grey frame with tickets at the places given, as shares of the room that there is. */
function frameWith(width, height, scale, ...tickets) {
  const data = new Uint8Array(width * height).fill(180);
  for (const [text, across, down] of tickets) {
    const { data: pixels, width: side } = toImageData(encode(text), { scale });
    const corner = Math.floor(down * (height - side)) * width + Math.floor(across * (width - side));
    for (let at = 0; at < side ** 2; at++) data[corner + Math.floor(at / side) * width + (at % side)] = pixels[4 * at];
  }
  return { data, width, height };
}

const PLACES = Array.from({ length: 16 }, (_, i) => [(i * 0.618) % 1, i / 15]);

describe.each([
  [1280, 720],
  [1920, 1080],
])('anywhere in %i×%i', (width, height) => {
  test.each(['normal', 'fast'])('2 pixels per module are read within 3 frames at the %s effort', (effort) => {
    for (const place of PLACES) {
      const [scanner, frame] = [new Scanner({ effort }), frameWith(width, height, 2, [textOf(1), ...place])];
      scanner.scan(frameWith(width, height, 2));
      expect(
        [0, 1, 2].flatMap(() => scanner.scan(frame)),
        `${place}`,
      ).not.toEqual([]);
    }
  });

  test.each(['normal', 'fast'])('4 are read in their first frame at the %s effort, even beside another', (effort) => {
    const held = ['Held', 0, 0.5];
    const scanner = new Scanner({ effort });
    for (const [i, [across, down]] of PLACES.entries()) {
      const others = i % 2 ? [held] : [];
      for (let frame = 0; frame <= i % 5; frame++) scanner.scan(frameWith(width, height, 4, ...others));
      const found = scanner.scan(frameWith(width, height, 4, ...others, [`Seat ${i}`, 0.2 + 0.8 * across, down]));
      expect(found.map(({ text }) => text)).toContain(`Seat ${i}`);
    }
  });
});
