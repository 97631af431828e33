import { extname } from 'node:path';
import { type AztecCode, toTerminal } from '@aztec-code/aztec';
import { writeOutputFile } from '@aztec-code/node/internal';
import { counted, isTerminal, note, STDOUT, warn, write } from '../terminal.js';
import type { OutputFlags } from './flags.js';
import { chooseFormat, type Format, renderFile, TEXT_FORMATS } from './formats.js';
import { renderWarnings } from './render-warnings.js';
import { usageError } from './usage.js';

export const OUTPUT_HELP = 'the file to write, or - for standard output (default: draw in the terminal)';

function summary(symbol: AztecCode): string {
  const side = `${symbol.getSize()}×${symbol.getSize()}`;
  if (symbol.getLayers() === 0) return `${side} rune`;
  const kind = symbol.isCompact() ? 'compact' : 'full-range';
  return `${side} ${kind}, ${counted(symbol.getLayers(), 'layer')}, ${counted(symbol.getCodeWords(), 'data word')}, ${symbol.getCorrectionPercent()}% check words`;
}

export function checkShowable(path: string, format: Format): void {
  if (path === '-' && !TEXT_FORMATS.includes(format) && isTerminal(STDOUT))
    throw usageError(`a terminal cannot show ${format} data; redirect it, or name a file`);
}

/** Writes to a file, or for `-` to standard output. */
export function writeTo(path: string, data: Uint8Array): void {
  if (path === '-') write(STDOUT, data);
  else writeOutputFile(path, data);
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
    for (const message of await renderWarnings(symbols[0], 'terminal', flags)) warn(message);
    return;
  }

  const format = chooseFormat(flags.format, output);
  if (output === '-' && symbols.length > 1)
    throw usageError(`${symbols.length} symbols cannot share standard output; name a file with -o`);
  checkShowable(output, format);
  const files = await Promise.all(symbols.map((symbol) => renderFile(symbol, format, flags)));
  const warnings = await Promise.all(symbols.map((symbol) => renderWarnings(symbol, format, flags)));
  for (const message of new Set(warnings.flat())) warn(message);
  const extension = extname(output);
  files.forEach((file, i) => {
    const number = String(i + 1).padStart(String(files.length).length, '0');
    const path =
      files.length === 1 ? output : `${output.slice(0, output.length - extension.length)}-${number}${extension}`;
    writeTo(path, file);
    note(path === '-' ? summary(symbols[i]) : `${path}: ${summary(symbols[i])}`);
  });
}
