import type { Command } from 'commander';
import { checkDecodeOptions, type DecodeFileOptions, scanFile } from '../files/decode-file.js';
import { chooseFormat } from '../files/image-output.js';
import { nameOf, sourceOf } from '../files/read-file.js';
import { complain, NO_SYMBOL } from '../terminal.js';
import { addExamples, addReadFlags, addRenderFlags, type OutputFlags } from './flags.js';
import { OUTPUT_HELP, outputSymbols } from './output.js';

async function redraw(path: string, flags: DecodeFileOptions & OutputFlags): Promise<void> {
  checkDecodeOptions(flags);
  chooseFormat(flags.format, flags.output);
  const source = sourceOf(path);
  const symbols = (await scanFile(source, flags)).map(({ symbol }) => symbol);
  // A ticket often shows its one symbol several times.
  const distinct = symbols.filter(
    (symbol, i) => symbols.findIndex((other) => other.getMatrix().equals(symbol.getMatrix())) === i,
  );
  if (distinct.length === 0) complain(`${nameOf(source)}: no symbol found`, NO_SYMBOL);
  else await outputSymbols(distinct, flags);
}

export function defineRedraw(command: Command): void {
  command
    .description('read a photo or PDF, and write the same symbol clean')
    .argument('<path>', 'an image or PDF, or - for standard input')
    .option('-o, --output <file>', `${OUTPUT_HELP}; several symbols go to numbered files`);
  addExamples(addReadFlags(addRenderFlags(command)), [
    'redraw photo.jpg -o crisp.png',
    'redraw booking.pdf -o wallet.svg',
  ]).action(redraw);
}
