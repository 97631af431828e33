import { encode } from '@aztec-code/aztec';
import { describeValue } from '@aztec-code/core/internal';
import { causeOf, FileException, need } from '../../errors.js';
import { decodeTextFile } from '../../text/text-file.js';
import { archive } from './file-type.js';
import type { DecodedInFile } from './findings.js';

/** A wallet pass is a zip file with a `pass.json`. It holds no picture of its barcode, only what that is to say. */

interface Barcode {
  format?: unknown;
  message?: unknown;
  messageEncoding?: unknown;
}

const AZTEC = 'PKBarcodeFormatAztec';
const MAX_JSON_BYTES = 1 << 20;

async function barcodesOf(bytes: Buffer): Promise<Barcode[]> {
  const { unzipSync } = await need('reading a wallet pass', 'fflate', import('fflate'));
  // fflate inflates to the size that the entry states, and no further.
  const filter = ({ name, originalSize }: { name: string; originalSize: number }): boolean => {
    if (name !== 'pass.json') return false;
    if (originalSize <= MAX_JSON_BYTES) return true;
    throw new FileException(`the pass's pass.json is over ${MAX_JSON_BYTES} bytes, which no pass needs`);
  };
  if (!bytes.includes('pass.json')) throw archive();
  const json = unzipSync(bytes, { filter })['pass.json'];
  if (!json) throw archive();
  const text = await decodeTextFile(Buffer.from(json));
  try {
    // Wallets take a comma before a closing bracket, and so issuers write them.
    const { barcodes, barcode } = JSON.parse(text.replace(/("(?:[^"\\]|\\.)*")|,(?=\s*[\]}])/g, '$1'));
    const listed: Barcode[] = [barcodes ?? []].flat().filter(Boolean);
    return listed.some(({ format }) => format === AZTEC) || !barcode ? listed : [...listed, barcode];
  } catch (error) {
    throw new FileException(`the pass's pass.json is not valid (${causeOf(error)})`);
  }
}

async function toSymbol({ message, messageEncoding = 'iso-8859-1' }: Barcode): Promise<DecodedInFile> {
  const { default: iconv } = await need('reading a wallet pass', 'iconv-lite', import('iconv-lite'));
  if (typeof message !== 'string') throw new FileException("the pass's barcode has no message");
  if (typeof messageEncoding !== 'string' || !iconv.encodingExists(messageEncoding))
    throw new FileException(`the pass's messageEncoding ${describeValue(messageEncoding)} is unknown`);
  const encoded = iconv.encode(message, messageEncoding);
  if (iconv.decode(encoded, messageEncoding, { stripBOM: !message.startsWith('\ufeff') }) !== message)
    throw new FileException(`the pass's message has characters that its messageEncoding, ${messageEncoding}, lacks`);
  const bytes = new Uint8Array(encoded);
  const symbol = encode(bytes);
  const side = symbol.getSize();
  return {
    bytes,
    text: message,
    ecis: [],
    corners: [
      { x: 0, y: 0 },
      { x: side, y: 0 },
      { x: side, y: side },
      { x: 0, y: side },
    ],
    compact: symbol.isCompact(),
    layers: symbol.getLayers(),
    mirrored: false,
    inverted: false,
    readerInit: false,
    symbologyIdentifier: ']z0',
    errorsCorrected: 0,
    unusedCorrection: 1,
    symbol,
    fromPass: true,
  };
}

/** The Aztec symbols of a pass. If it has none, `warn` is told what it has. */
export async function readPass(bytes: Buffer, warn: (message: string) => void): Promise<DecodedInFile[]> {
  const barcodes = await barcodesOf(bytes);
  const symbols = await Promise.all(barcodes.filter(({ format }) => format === AZTEC).map(toSymbol));
  const formats = [...new Set(barcodes.map(({ format }) => describeValue(format)))];
  if (symbols.length === 0)
    warn(formats.length > 0 ? `the pass's barcode is ${formats.join(' or ')}, not Aztec` : 'the pass has no barcode');
  return symbols;
}
