import { expect, test } from 'vitest';
import { scene } from '../../../../test/support/scene.js';
import { Random } from '../../../../tools/scenes/random.js';
import { blotLayer, grey } from '../../../../tools/scenes/sheet.js';
import { encode, explain, Scanner } from '../index.js';

// The reader reuses its buffers. If a step read what an earlier picture left there, one ticket could be taken for another.

const LOOKS = {
  clear: {},
  blurred: { defocus: 5 },
  shaken: { shake: 11 },
  noisy: { noise: 45 },
  tiny: { scale: 1.5 },
  punched: { over: [blotLayer(grey(210), 0, 0, 4)] },
  torn: { over: [(u, v) => (u + v > 12 ? grey(210) : null)] },
  'cut off': { centre: [120, 150] },
  creased: { bend: (u, v) => [0.12 * Math.abs(v - 9), 0.1 * Math.abs(u + 12)] },
  shadowed: { light: (level, x, y) => (Math.sin((x + y) / 40) > 0 ? level : level / 3) },
};

// The first two run out of work on most of those, which is when a step is likeliest to leave something unwritten.
const READERS = [
  (image) => explain(image, { effort: 'fast' }),
  (image) => new Scanner().scan(image),
  (image) => explain(image, { effort: 'normal' }),
];

const BYTES = new Random('earlier').bytes(400);
// The same bytes in another order take as many words, as an issuer's tickets mostly do.
const SYMBOLS = [BYTES, BYTES.toReversed()].map((bytes) => encode(bytes, { layers: 15 }));

test.each(Object.entries(LOOKS))(
  'what is made of a %s ticket does not depend on the one before it',
  async (_, look) => {
    const view = { width: 534, height: 534, centre: [267, 267], angle: 0.1, ...look };
    const [other, ticket] = await Promise.all(SYMBOLS.map(async (symbol) => (await scene({ ...view, symbol })).image));
    expect(explain(ticket).eyes).not.toEqual([]);
    for (const read of READERS) {
      const [afterItself, afterOther] = [ticket, other].map((earlier) => {
        explain(earlier);
        return read(ticket);
      });
      expect(afterOther).toEqual(afterItself);
    }
  },
);
