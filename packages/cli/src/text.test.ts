import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { COUNTRIES, nameLists } from '../../../tools/name-lists.js';
import { decodeChunks, decodeTextFile } from './text.js';

/** Of 20 lists, those that are read right. Most Romanian letters pass for Western ones, and some Chinese for Korean. */
const LEAST_RIGHT = { Romania: 9, Latvia: 16, China: 17, Turkey: 18, Czechia: 18, Hungary: 18 };

test.each(Object.keys(COUNTRIES))(
  'lists of names from %s are read right, with a note that shows a value',
  async (country) => {
    let right = 0;
    for (const { bytes, text } of await nameLists(country, 20, 1)) {
      const notes = [];
      const read = await decodeTextFile(bytes, { onAssumed: (note) => notes.push(note) });
      expect(notes).toEqual([expect.stringMatching(/was assumed.*--encoding/)]);
      expect(read).toContain(/"(.+?)…?"/.exec(notes[0])[1]);
      right += Number(read === text);
    }
    expect(right).toBeGreaterThanOrEqual(LEAST_RIGHT[country] ?? (COUNTRIES[country][1] === 'windows-1252' ? 20 : 19));
  },
);

const TOWNS = 'town\nGyőr\nPécs\nHódmezővásárhely\n';

test('letters that come only after a megabyte of ASCII are weighed', async () => {
  const text = 'Budapest\n'.repeat(120_000) + TOWNS.repeat(9);
  expect((await decodeTextFile(iconv.encode(text, 'windows-1250'))).slice(-100)).toBe(text.slice(-100));
});

test.each(['utf-8', 'utf-16le', 'utf-16be', 'utf-32le', 'windows-1250'])(
  'a pipe in %s reads as a file does, however it is cut',
  async (encoding) => {
    const bytes = iconv.encode(TOWNS, encoding);
    for (const size of [4, 8, 12]) {
      const chunks = Array.from({ length: Math.ceil(bytes.length / size) }, (_, i) =>
        bytes.subarray(i * size, (i + 1) * size),
      );
      let text = '';
      for await (const piece of decodeChunks(chunks, {})) text += piece;
      expect(text).toBe(TOWNS);
    }
  },
);
