// What we write for print, as Ghostscript draws it.
import { encode, toEPS, toImageData } from 'aztec-code';
import { expect, test } from 'vitest';
import { run, workspace } from '../support/command.js';
import { pixelsOf } from '../support/images.js';
import { peerTexts } from '../support/peer.js';

async function ghostscript(space, flags, file) {
  const words = ['-q', '-dSAFER', '-dBATCH', '-dNOPAUSE', '-dEPSCrop', '-o', '-', ...flags.split(' '), file];
  const { status, stderr, bytes } = await run('gs', words, { cwd: space.path });
  expect([status, stderr]).toEqual([0, '']);
  return bytes;
}

test.each([{}, { inkSpread: 0.2 }, { foreground: 'navy', background: 'yellow' }])(
  'an EPS with %j has our modules, and is read',
  async (options) => {
    const symbol = encode('Ticket (showpage) 12345');
    const space = workspace({ 'a.eps': toEPS(symbol, { scale: '5pt', ...options }) });
    const drawn = await pixelsOf(await ghostscript(space, '-sDEVICE=png16m -r144', 'a.eps'));
    const ours = toImageData(symbol, { scale: 10, ...options });
    // Ghostscript paints every pixel that a shape touches, so only the middle of each pair of pixels is compared.
    const differing = ours.data.filter((level, i) => Math.abs(level - drawn.data[i]) > 8).length;
    expect([drawn.width, differing / ours.data.length < 0.02]).toEqual([ours.width, true]);
    expect(await peerTexts(drawn)).toEqual(['Ticket (showpage) 12345']);
  },
);

test.each(['encode a -o a.eps', 'batch list -o a.pdf --caption data'])('%s takes only black ink', async (words) => {
  const space = workspace({ list: 'data\nA' });
  await space.aztec(words);
  const coverage = await ghostscript(space, '-sDEVICE=inkcov', /a\.\w+/.exec(words)[0]);
  expect(String(coverage).trim().split(/ +/).slice(0, 4).map(Number).map(Math.sign)).toEqual([0, 0, 0, 1]);
});

test('a sheet shows its captions, and another reader reads all its tickets', async () => {
  const space = workspace({ list: 'data,who\nT1,Zoë (adult)\nT2,Ann\\' });
  await space.aztec('batch list -o a.pdf --page A4 --size 30mm --caption who');
  expect(String(await ghostscript(space, '-sDEVICE=txtwrite', 'a.pdf'))).toMatch(/Zoë \(adult\) +Ann\\/);
  expect(await peerTexts(await pixelsOf(await ghostscript(space, '-sDEVICE=png16m -r100', 'a.pdf')))).toEqual([
    'T1',
    'T2',
  ]);
});
