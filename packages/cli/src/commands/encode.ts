import {
  type AztecCode,
  encode,
  encodeRune,
  encodeSequence,
  type Payload,
  type StructuredAppend,
} from '@aztec-code/aztec';
import { badArgument } from '@aztec-code/core/internal';
import { FileException, inFile } from '@aztec-code/files';
import { nameOf, readWhole, sourceOf } from '@aztec-code/node/internal';
import { type Command, Option } from 'commander';
import { warn } from '../terminal.js';
import { decodeTextFile } from '../text.js';
import { addEncodeFlags, addExamples, addRenderFlags, type EncodeFlags, type OutputFlags, toPayload } from './flags.js';
import { OUTPUT_HELP, outputSymbols } from './output.js';
import { numeric, usageError } from './usage.js';

interface Flags extends EncodeFlags, OutputFlags {
  input?: string;
  text?: boolean;
  encoding?: string;
  structuredAppend?: string;
  count?: number;
  id?: string;
  rune?: boolean | number;
}

/** More than 26 of the largest symbols hold, however it is spelled. */
const MAX_INPUT_BYTES = 900_000;

async function readPayload(argument: string | undefined, flags: Flags): Promise<Payload> {
  if (argument !== undefined && flags.input !== undefined)
    throw usageError('give either the text or -i FILE, not both');
  // Node puts U+FFFD for the bytes of an argument that are not UTF-8, so one that was meant cannot be told.
  if (argument?.includes('\ufffd'))
    throw usageError(
      'the text holds a character that was lost to a wrong encoding (U+FFFD); give it as a file, with -i',
    );
  if (argument !== undefined) return toPayload(argument, flags);
  if (flags.input === undefined) throw usageError('nothing to encode: give the text, or -i FILE');
  const source = sourceOf(flags.input);
  try {
    const bytes = readWhole(
      source,
      MAX_INPUT_BYTES,
      () => new FileException('the data is too long: the largest symbol holds about 2,300 bytes'),
    );
    const isText = flags.text || flags.hex || flags.base64 || flags.encoding !== undefined;
    if (!isText) return bytes;
    const onAssumed = (message: string): void => warn(`${nameOf(source)}: ${message}`);
    return toPayload(await decodeTextFile(bytes, { encoding: flags.encoding, onAssumed }), flags);
  } catch (error) {
    throw inFile(nameOf(source), error);
  }
}

function parseSequence(text: string, id: string | undefined): StructuredAppend {
  const match = /^(\d+)[/,:](\d+)(?:[/,:](.+))?$/.exec(text);
  if (!match) throw badArgument('--structured-append', 'an index and a count, such as 2/3', text);
  return { index: Number(match[1]), count: Number(match[2]), id: match[3] ?? id };
}

async function makeSymbols(argument: string | undefined, flags: Flags): Promise<AztecCode[]> {
  const { rune, count, id, structuredAppend, ...options } = flags;
  if (rune !== undefined) {
    if (rune !== true && argument !== undefined) throw usageError('a rune holds one number and no text');
    return [encodeRune((rune === true ? numeric(argument ?? '') : rune) as number)];
  }
  if (id !== undefined && count === undefined && structuredAppend === undefined)
    throw usageError('--id needs --count or --structured-append');
  const payload = await readPayload(argument, flags);
  if (count !== undefined) return encodeSequence(payload, { ...options, count, id });
  return [
    encode(payload, {
      ...options,
      structuredAppend: structuredAppend === undefined ? undefined : parseSequence(structuredAppend, id),
    }),
  ];
}

export function defineEncode(command: Command): void {
  command
    .description('write a symbol')
    .argument('[text]', 'the text to encode')
    .option('-o, --output <file>', OUTPUT_HELP)
    .option('-i, --input <file>', 'take the exact bytes of a file, or - for standard input')
    .option('--text', 'take the file as text, in whatever encoding it was saved')
    .option('--encoding <name>', "the text file's encoding, where it cannot be told");
  const notForRunes = [
    'input',
    'hex',
    'base64',
    'ec',
    'ecBasis',
    'layers',
    'charset',
    'gs1',
    'readerInit',
    'count',
    'id',
    'structuredAppend',
  ];
  addEncodeFlags(command, 'the input')
    .addOption(
      new Option('--count <n>', 'split the data over 2 to 26 symbols, in numbered files')
        .argParser(numeric)
        .conflicts('structuredAppend'),
    )
    .option('--structured-append <index/count>', 'mark the symbol as one part of a sequence, such as 2/3')
    .option('--id <id>', "the sequence's id")
    .addOption(new Option('--rune [number]', 'write a rune, from 0 to 255').argParser(numeric).conflicts(notForRunes));
  addExamples(addRenderFlags(command), [
    'encode "text" -o out.png --ec 50 --layers -2',
    'encode -i ticket.bin -o ticket.svg',
    'encode --gs1 "(01)09506000134352(10)A1" -o label.png --dpi 300',
    'encode "Ticket#12345" -o ticket.pdf --size 30mm',
    'encode -i long.txt --text --count 3 -o part.png',
  ]).action(async (argument: string | undefined, flags: Flags) =>
    outputSymbols(await makeSymbols(argument, flags), flags),
  );
}
