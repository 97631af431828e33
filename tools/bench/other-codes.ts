import { decodeAll, explainStill, type PixelImage } from 'aztec-code';
import { ALL_SYMBOLS, readWithZxingWasm } from '../peers.js';
import { OTHER_CODES, renderOtherCodes } from '../scenes/other-codes.js';
import { figure, printTable, race } from './measure.js';

/** What it costs to find no symbol in rendered frames of other barcodes, and how often one is wrongly reported. */
export async function otherCodes(count = '12', seed = 'published'): Promise<void> {
  const rows: (string | number)[][] = [];
  for (const kind of Object.keys(OTHER_CODES)) {
    const images: PixelImage[] = [];
    for (let i = 0; i < Number(count); i++) images.push(await renderOtherCodes(kind, `${seed} ${i}`));
    const { ours, theirs } = await race({
      ours: () => images.map((image) => decodeAll(image)),
      async theirs() {
        for (const image of images) await readWithZxingWasm(image, ALL_SYMBOLS);
      },
    });
    const reports = images.map((image) => explainStill(image));
    rows.push([
      kind,
      ...[ours, theirs].map((microseconds) => figure(microseconds / 1000 / images.length)),
      figure(theirs / ours),
      reports.filter(({ symbols, unread }) => symbols.length + unread.length > 0).length,
      reports.filter(({ suspects }) => suspects.length > 0).length,
    ]);
  }
  const head = ['`decodeAll`, ms', 'zxing-wasm, ms', 'Speed', 'With a symbol or an unread one', 'With a suspect'];
  printTable([`${count} frames of 1280×720`, ...head], rows);
}
