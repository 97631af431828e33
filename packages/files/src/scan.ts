import { causeOf, decoderFailure, FileException, hasReason, inFile, UnknownTypeException } from './errors.js';
import { type FileType, fileTypeOf, withoutPreamble } from './file-type.js';
import { type Findings, inAttachment, joined } from './findings.js';
import { readPasses } from './pass/read-pass.js';
import { readPdf } from './pdf/read-pdf.js';
import { checkHeader, picturesOf } from './pictures/pictures.js';
import { readPictures } from './pictures/read-pictures.js';
import type { ScanInner, Search } from './search.js';
import { readSvg } from './svg/read-svg.js';

/** A bundle of passes attached to a PDF that is attached to another is 3 deep. */
const MAX_DEPTH = 4;

/** A limit refuses the whole file. Any other failure of an inner file is a warning, and plain text is passed over. */
async function scanInner(name: string, bytes: Uint8Array, outer: Search, depth: number): Promise<Findings> {
  const { allowance } = outer;
  const warn = (message: string): void => outer.warn(`${name}: ${message}`);
  await outer.pause();
  try {
    const [type, pagesBefore] = [fileTypeOf(bytes), allowance.pages];
    if (depth > MAX_DEPTH)
      throw new FileException(`files are nested more than ${MAX_DEPTH} deep`, { reason: 'too-large' });
    checkHeader(type, bytes, allowance);
    allowance.checkPages(1);
    const findings = await scan(type, bytes, { ...outer, warn }, depth)
      .catch((error) => Promise.reject(decoderFailure(type, error)))
      // A lone picture or a pass counts as a page.
      .finally(() => allowance.takePages(Number(allowance.pages === pagesBefore)));
    return inAttachment(findings, name);
  } catch (error) {
    if (hasReason(error, 'too-large')) throw inFile(name, error);
    if (!(error instanceof UnknownTypeException) || error.mayHoldTicket) warn(causeOf(error));
    return joined([]);
  }
}

/** What a file holds, with the files in it. */
export function scan(type: FileType, bytes: Uint8Array, search: Search, depth = 0): Promise<Findings> {
  const inner: ScanInner = (name, content) => scanInner(name, withoutPreamble(content), search, depth + 1);
  if (type === 'PDF') return readPdf(bytes, search, inner);
  if (type === 'ZIP') return readPasses(bytes, search, inner);
  if (type === 'SVG') return readSvg(bytes, search);
  return readPictures(type, picturesOf(type, bytes, search, true), search);
}
