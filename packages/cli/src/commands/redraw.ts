import { checkDecodeOptions, type DecodeFileOptions } from '@aztec-code/files';
import { nameOf, scanFile, sourceOf } from '@aztec-code/node/internal';
import type { Command } from 'commander';
import { addExamples, addReadFlags, addRenderFlags, type OutputFlags } from './flags.js';
import { chooseFormat } from './formats.js';
import { OUTPUT_HELP, outputSymbols } from './output.js';
import { reportShortcomings } from './shortcomings.js';

async function redraw(path: string, flags: DecodeFileOptions & OutputFlags & { strict?: boolean }): Promise<void> {
  checkDecodeOptions(flags);
  chooseFormat(flags.format, flags.output);
  const source = sourceOf(path);
  const findings = await scanFile(source, flags);
  const symbols = findings.symbols.map(({ symbol }) => symbol);
  // A ticket often shows its one symbol several times.
  const distinct = symbols.filter(
    (symbol, i) => symbols.findIndex((other) => other.getMatrix().equals(symbol.getMatrix())) === i,
  );
  reportShortcomings(nameOf(source), findings, flags.strict);
  if (distinct.length > 0) await outputSymbols(distinct, flags);
}

export function defineRedraw(command: Command): void {
  command
    .description('read a photo or PDF, and write the same symbol clean')
    .argument('<path>', 'an image, a PDF or a wallet pass, or - for standard input')
    .option('-o, --output <file>', `${OUTPUT_HELP}; several symbols go to numbered files`);
  addExamples(addReadFlags(addRenderFlags(command)), [
    'redraw photo.jpg -o crisp.png',
    'redraw booking.pdf -o wallet.svg',
  ]).action(redraw);
}
