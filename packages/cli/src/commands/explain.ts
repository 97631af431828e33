import type { Explanation, PixelImage } from '@aztec-code/aztec';
import { badArgument } from '@aztec-code/core/internal';
import type { DecodeFileOptions, FileFindings } from '@aztec-code/files';
import { drawExplanation, isSameFile, nameOf, type Source, scanFile } from '@aztec-code/node/internal';
import { counted, note, warn } from '../terminal.js';
import { chooseFormat } from './formats.js';
import { checkShowable, writeTo } from './output.js';
import { usageError } from './usage.js';

function interest({ symbols, unread, eyes }: Explanation): number {
  // Someone who asks for this wants to see what went wrong.
  return 2 * unread.length + symbols.length + Math.max(0, ...eyes.map(({ score }) => score)) / 2;
}

/** Reads a file, and draws what the reader saw in the page or picture where it saw most. */
export async function scanAndExplain(source: Source, options: DecodeFileOptions, path: string): Promise<FileFindings> {
  const format = chooseFormat(undefined, path);
  if (format === 'eps' || format === 'zpl' || format === 'escpos')
    throw badArgument(`the extension of ${path}`, 'png, svg, pdf, jpeg, webp or bmp', format);
  checkShowable(path, format);
  if (path !== '-' && isSameFile(source, path))
    throw usageError(`--explain would overwrite its input, ${path}; name another file`);
  const views: { image: PixelImage; explanation: Explanation }[] = [];
  const findings = await scanFile(source, options, (image, explanation) => {
    if (!views[0] || interest(explanation) > interest(views[0].explanation)) views[0] = { image, explanation };
  });
  if (views.length === 0) {
    warn(`${nameOf(source)}: a wallet pass has no picture for --explain to draw`);
    return findings;
  }
  const [{ image, explanation }] = views;
  writeTo(path, await drawExplanation(image, explanation, format));
  const read = explanation.eyes.filter(({ stage }) => stage === 'read').length;
  note(`${path}: ${counted(explanation.eyes.length, 'eye')} in ${nameOf(source)}, ${read} read`);
  return findings;
}
