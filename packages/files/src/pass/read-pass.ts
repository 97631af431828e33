import { encode } from '@aztec-code/aztec';
import { describeValue } from '@aztec-code/core/internal';
import { latin1 } from '../bytes.js';
import { FileException, UnknownTypeException } from '../errors.js';
import { unsearched } from '../file-type.js';
import { type DecodedInFile, type Findings, joined } from '../findings.js';
import type { Platform } from '../platform.js';
import type { ScanInner, Search } from '../search.js';
import { openZip, type Zip } from '../zip.js';
import { AZTEC, type Barcode, barcodesOf } from './pass-json.js';

/**
 * A wallet pass is a zip file with a `pass.json`. It holds no picture of its barcode, only what that is to say. A bundle
 * is a zip file of passes.
 */

const MAX_JSON_BYTES = 1 << 20;
/** What an archiver adds of its own. */
const HIDDEN = /(?:^|\/)(?:\.|__MACOSX\/)/;
const OTHER_FORMATS = /^PKBarcodeFormat(?:QR|PDF417|Code128)$/;
const OFFICE = ['[Content_Types].xml', 'mimetype'];

async function toSymbol(
  { message, messageEncoding = 'iso-8859-1' }: Barcode,
  platform: Platform,
): Promise<DecodedInFile> {
  if (typeof message !== 'string') throw new FileException("the pass's barcode has no message");
  if (typeof messageEncoding !== 'string')
    throw new FileException(
      `the pass's messageEncoding must be a name such as "utf-8", not ${describeValue(messageEncoding)}`,
    );
  const encoded = await platform.encodeText(message, messageEncoding);
  if (encoded === undefined)
    throw new FileException(`the pass's messageEncoding ${describeValue(messageEncoding)} is unknown`, {
      reason: 'unsupported',
    });
  if (encoded === null)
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

/** The first Aztec barcode: later ones are fallbacks. If there is none, `warn` is told what the pass has. */
async function readPass(zip: Zip, { platform, warn }: Search): Promise<DecodedInFile[]> {
  zip.checkSizes(['pass.json']);
  if ((zip.sizeOf('pass.json') as number) > MAX_JSON_BYTES)
    throw new FileException(`the pass's pass.json is over ${MAX_JSON_BYTES} bytes, which no pass needs`);
  const barcodes = await barcodesOf(await zip.read('pass.json'), warn);
  const aztec = barcodes.find(({ format }) => format === AZTEC);
  if (aztec && aztec !== barcodes[0] && OTHER_FORMATS.test(String(barcodes[0].format)))
    warn(`a wallet shows the pass's ${barcodes[0].format}, and its Aztec barcode is only a fallback`);
  if (aztec) return [await toSymbol(aztec, platform)];
  const formats = [...new Set(barcodes.map(({ format }) => describeValue(format)))];
  warn(formats.length > 0 ? `the pass's barcode is ${formats.join(' or ')}, not Aztec` : 'the pass has no barcode');
  return [];
}

/** The symbols of a pass or a bundle. Any other zip file is refused. */
export async function readPasses(bytes: Uint8Array, search: Search, inner: ScanInner): Promise<Findings> {
  const zip = await openZip(bytes, search.allowance).catch((error) =>
    Promise.reject(/pass\.json|\.pkpass/i.test(latin1(bytes)) ? error : unsearched('archive')),
  );
  if (zip.names.includes('pass.json')) return { symbols: await readPass(zip, search), unread: [], doubts: [] };
  const names = zip.names.filter((name) => !HIDDEN.test(name));
  const nested = names.find((name) => name.endsWith('/pass.json'));
  if (nested) {
    const cause = `the pass's files are in a folder, as in ${describeValue(nested)}, and no wallet opens it`;
    throw new UnknownTypeException(`${cause}; zip the folder's content, and not the folder`, true);
  }
  if (names.length === 0 || !names.every((name) => /\.pkpass$/i.test(name)))
    throw unsearched(OFFICE.some((name) => names.includes(name)) ? 'document' : 'archive');
  search.allowance.checkPages(names.length);
  zip.checkSizes(names);
  const all: Findings[] = [];
  for (const name of names) all.push(await inner(name, await zip.read(name)));
  return joined(all);
}
