import type { EncodeOptions, RenderOptions } from '@aztec-code/aztec';
import { badArgument } from '@aztec-code/core/internal';
import { DEFAULT_LIMITS } from '@aztec-code/files';
import { type Command, Option } from 'commander';
import { FORMAT_LIST } from './formats.js';
import { numeric } from './usage.js';

/** Flags that several commands share. Each has the name of the library's option, which also checks its value. */

export interface SpellingFlags {
  hex?: boolean;
  base64?: boolean;
}

export interface OutputFlags extends RenderOptions {
  output?: string;
  format?: string;
}

export type EncodeFlags = Omit<EncodeOptions, 'structuredAppend'> & SpellingFlags;

export function addEncodeFlags(command: Command, subject: string): Command {
  return command
    .addOption(new Option('--hex', `${subject} is spelled in hexadecimal`).conflicts('base64'))
    .option('--base64', `${subject} is spelled in base64`)
    .optionsGroup('Symbol:')
    .option('--ec <percent>', 'least error correction, 5 to 95 (default: 33)', numeric)
    .option('--ec-basis <basis>', "what --ec is a share of: data (ZXing's rule, the default) or symbol (ISO's)")
    .option('--layers <n>', '-1 to -4 compact, 1 to 32 full-range (default: the smallest that fits)', numeric)
    .option(
      '--charset <name>',
      'put text in this character set, and write its ECI, even for ASCII, which some readers show as junk',
    )
    .option('--eci <number>', 'write this ECI, 0 to 999999', numeric)
    .option('--no-eci', 'never write an ECI')
    .option('--gs1', 'the data is GS1, as (01)…(10)… or raw')
    .option('--reader-init', 'make a reader-initialisation symbol');
}

export function addRenderFlags(command: Command): Command {
  return command
    .optionsGroup('Image:')
    .option('--format <format>', `${FORMAT_LIST} (default: by extension, else png)`)
    .option('--scale <length>', "a module's side, in pixels or as in 0.5mm (default: 8)", numeric)
    .option('--size <length>', "the image's exact side, in pixels or as in 30mm, instead of --scale", numeric)
    .option('--margin <modules>', 'blank border (default: 2)', numeric)
    .option('--foreground <colour>', 'such as #003366 or navy (default: black)')
    .option('--background <colour>', 'or transparent (default: white)')
    .option('--dpi <dpi>', 'the print resolution, which pixel formats need for lengths', numeric)
    .option('--ink-spread <share>', 'take 0 to 0.4 of a module off each edge, for printers that bleed', numeric);
}

export function addReadFlags(command: Command): Command {
  const { maxMegapixels, maxMegabytes, maxPages } = DEFAULT_LIMITS;
  return command
    .optionsGroup('Reading:')
    .option('--effort <level>', 'fast, normal or thorough (default: normal, and more where it helps)')
    .option('--strict', 'exit with 1 if a symbol was seen but not read, or a file only partly searched')
    .option('--password <password>', 'opens a locked PDF')
    .option('--max-megapixels <n>', `limit per image (default: ${maxMegapixels})`, numeric)
    .option('--max-megabytes <n>', `limit per file (default: ${maxMegabytes})`, numeric)
    .option('--max-pages <n>', `limit per file (default: ${maxPages})`, numeric);
}

export function addExamples(command: Command, examples: string[]): Command {
  return command.addHelpText('after', `\nExamples:\n${examples.map((example) => `  aztec ${example}`).join('\n')}`);
}

/** The bytes that `text` spells, if a flag says that it spells any. White space is ignored. */
export function toPayload(text: string, { hex, base64 }: SpellingFlags): string | Uint8Array {
  if (!hex && !base64) return text;
  const digits = text.replace(/\s/g, '');
  if (hex) {
    const plain = digits.replace(/^0x/i, '');
    if (/[^\da-f]/i.test(plain) || plain.length % 2) throw badArgument('the data', 'pairs of hexadecimal digits', text);
    return Buffer.from(plain, 'hex');
  }
  if (!/^[\w+/-]*={0,2}$/.test(digits) || digits.replace(/=/g, '').length % 4 === 1)
    throw badArgument('the data', 'base64', text);
  return Buffer.from(digits, 'base64');
}
