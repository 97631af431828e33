import { charsetForName, decodeText } from '@aztec-code/core';
import { isUtf8 } from '@aztec-code/core/internal';
import { causeOf, FileException, need } from '../errors.js';
import { markedEncoding, wideEncoding } from '../unicode.js';

/** Wallets forgive much in a pass.json, and so issuers write it loosely. Only the barcode has to be exact. */

export interface Barcode {
  format?: unknown;
  message?: unknown;
  messageEncoding?: unknown;
}

export const AZTEC = 'PKBarcodeFormatAztec';
/** A message whose literal is whole: it ends at its closing quote. */
const MESSAGE = /"message"\s*:\s*("(?:[^"\\]|\\.)*")\s*(?:[}/]|,\s*(?:[}/]|"\w+"\s*:))/gs;

function barcodesIn({ barcodes, barcode }: { barcodes?: Barcode[]; barcode?: Barcode }): Barcode[] {
  return [barcodes ?? [], barcode ?? []].flat().filter(Boolean);
}

/** A repair may guess at anything but an Aztec barcode's message, and at a lost end, which may have held its encoding. */
async function repaired(text: string): Promise<Barcode[] | undefined> {
  const { jsonrepair } = await need('reading a wallet pass', 'jsonrepair', import('jsonrepair'));
  // biome-ignore lint/suspicious/noControlCharactersInRegex: JSON forbids them in a string.
  const withEscapes = (literal: string): string => literal.replace(/[\0-\x1f]/g, (c) => JSON.stringify(c).slice(1, -1));
  try {
    const barcodes = barcodesIn(JSON.parse(jsonrepair(text.slice(0, text.lastIndexOf('}') + 1))));
    const literals = [...text.matchAll(MESSAGE)].map(([, literal]) => JSON.parse(withEscapes(literal)));
    const aztec = barcodes.find(({ format }) => format === AZTEC);
    const isSound = aztec ? literals.includes(aztec.message) : barcodes.length > 0 && !text.includes(AZTEC);
    return isSound ? barcodes : undefined;
  } catch {
    return undefined;
  }
}

async function parse(text: string): Promise<Barcode[]> {
  try {
    return barcodesIn(JSON.parse(text));
  } catch (error) {
    const barcodes = await repaired(text);
    if (barcodes) return barcodes;
    throw new FileException(`the pass's pass.json is not valid (${causeOf(error)})`);
  }
}

/** The barcodes of a pass, in the order that a wallet tries them. */
export async function barcodesOf(json: Uint8Array, warn: (message: string) => void): Promise<Barcode[]> {
  const parseAs = (encoding: string): Promise<Barcode[]> =>
    parse(decodeText(json, charsetForName(encoding)).replace(/^(?:\ufeff|ï»¿)/, ''));
  const encoding = markedEncoding(json) ?? wideEncoding(json) ?? 'utf-8';
  const barcodes = await parseAs(encoding);
  const message = String(barcodes.find(({ format }) => format === AZTEC)?.message);
  if (encoding !== 'utf-8' || isUtf8(json) || !message.includes('\ufffd')) return barcodes;
  warn("the pass's pass.json is not UTF-8, so its message was read as Windows-1252");
  return parseAs('windows-1252');
}
