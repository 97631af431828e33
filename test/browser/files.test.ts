// aztec-code/browser/files in Chromium, Firefox and WebKit, beside Node.
import { join } from 'node:path';
import { decodeFile } from 'aztec-code/node';
import sharp from 'sharp';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { ROOT } from '../support/command.js';
import { ENGINES } from '../support/engines.js';
import { pngOf } from '../support/images.js';
import { openStage } from '../support/stage.js';
import { ticketFiles } from '../support/ticket-files.js';
import { summaryOf } from './gate/summary.js';

const FILES = await ticketFiles();
const frames = () => sharp([pngOf('one'), pngOf('two')], { join: { animated: true } });
const BY_BROWSER = { 'frames.gif': await frames().gif().toBuffer(), 'pages.tif': await frames().tiff().toBuffer() };

describe.each(Object.keys(ENGINES))('%s', (engine) => {
  let stage;
  beforeAll(async () => {
    stage = await openStage(ENGINES[engine], join(ROOT, 'test/browser/gate/files.ts'), undefined, {
      ...FILES,
      ...BY_BROWSER,
    });
  });
  afterAll(() => stage?.close());

  test.each([
    ...Object.keys(FILES).map((name) => [name, {}]),
    ['locked.pdf', { password: 'open' }],
    ['locked.pdf', { password: 'shut' }],
    ['a.png', { maxMegapixels: 0.001 }],
  ])('%s with %j gives what it does in Node', async (name, options) => {
    const inNode = await summaryOf(decodeFile, FILES[name], options);
    expect(Boolean(inNode.symbols?.length)).toBe(
      /^(?:a\.|turned|no-end)/.test(name) ? !options.maxMegapixels : options.password === 'open',
    );
    expect(await stage.play(['summary', name, options])).toEqual(inNode);
  });

  test.each(Object.keys(BY_BROWSER))('no picture of %s is lost in silence', async (name) => {
    const { symbols = [], warnings = [], reason } = await stage.play(['summary', name]);
    expect([symbols.length, warnings.length, reason]).toBeOneOf([
      [2, 0, undefined],
      [1, 1, undefined],
      [0, 0, 'unsupported'],
    ]);
  });

  test('a signal stops a long PDF, and the next file is read', async () => {
    expect(await stage.play('aborted')).toEqual(['TimeoutError', 3]);
  });

  test.each(['a.pdf', 'a.heic'])(
    '%s is read under a policy that allows only the site and WebAssembly',
    async (name) => {
      const { symbols } = await stage.play(
        ['summary', name],
        "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'",
      );
      expect(symbols[0].text).toMatch(/On a page|HEIC ticket/);
    },
  );

  test('a folder with no WebAssembly fails only the files that need it', async () => {
    const options = { assetsUrl: '/elsewhere' };
    expect(await stage.play(['summary', 'a.pdf', options])).toMatchObject({ reason: 'unsupported' });
    expect((await stage.play(['summary', 'a.pkpasses', options])).symbols).toHaveLength(2);
  });
});
