import { extname } from 'node:path';
import { type AztecCode, toTerminal } from '@aztec-code/aztec';
import { chooseFormat, renderFile } from '../files/image-output.js';
import { writeOutputFile } from '../files/write-file.js';
import { counted, isTerminal, note, STDOUT, write } from '../terminal.js';
import { type OutputFlags, usageError } from './flags.js';

export const OUTPUT_HELP = 'the file to write, or - for standard output (default: draw in the terminal)';

function summary(symbol: AztecCode): string {
  const side = `${symbol.getSize()}×${symbol.getSize()}`;
  if (symbol.getLayers() === 0) return `${side} rune`;
  const kind = symbol.isCompact() ? 'compact' : 'full-range';
  return `${side} ${kind}, ${counted(symbol.getLayers(), 'layer')}, ${counted(symbol.getCodeWords(), 'data word')}, ${symbol.getCorrectionPercent()}% check words`;
}

/** Writes symbols where the flags say. Several go to numbered files: out-1.png, out-2.png. */
export async function outputSymbols(symbols: AztecCode[], flags: OutputFlags): Promise<void> {
  const { output = flags.format === undefined ? undefined : '-' } = flags;
  if (output === undefined) {
    const ansi = isTerminal(STDOUT) && !process.env.NO_COLOR;
    for (const symbol of symbols) {
      write(STDOUT, toTerminal(symbol, { ...flags, ansi }));
      note(summary(symbol));
    }
    return;
  }

  const format = chooseFormat(flags.format, output);
  if (output === '-' && symbols.length > 1)
    throw usageError(`${symbols.length} symbols cannot share standard output; name a file with -o`);
  if (output === '-' && format !== 'svg' && isTerminal(STDOUT))
    throw usageError(`a terminal cannot show ${format} data; redirect it, or name a file with -o`);
  const files = await Promise.all(symbols.map((symbol) => renderFile(symbol, format, flags)));
  const extension = extname(output);
  files.forEach((file, i) => {
    const number = String(i + 1).padStart(String(files.length).length, '0');
    const path =
      files.length === 1 ? output : `${output.slice(0, output.length - extension.length)}-${number}${extension}`;
    if (path === '-') write(STDOUT, file);
    else writeOutputFile(path, file);
    note(path === '-' ? summary(symbols[i]) : `${path}: ${summary(symbols[i])}`);
  });
}
