import {
  causeOf,
  decoderFailure,
  inFile,
  LimitException,
  UnknownTypeException,
  UnsearchedException,
} from '../../errors.js';
import { type FileType, fileTypeOf } from './file-type.js';
import { type Findings, inAttachment, joined, type Search } from './findings.js';
import { checkHeader, readRaster } from './raster.js';
import { readPictures } from './read-pictures.js';

/** A bundle of passes attached to a PDF that is attached to another is 3 deep. */
const MAX_DEPTH = 4;

/** A file's own findings, and those of the files in it, which it hands to `search.inner`. */
async function scanType(type: FileType, bytes: Buffer, search: Search): Promise<Findings> {
  if (type === 'PDF') return (await import('./pdf/read-pdf.js')).readPdf(bytes, search);
  if (type === 'SVG') return (await import('./svg/read-svg.js')).readSvg(bytes, search);
  if (type === 'ZIP') return (await import('./pass/read-pass.js')).readPasses(bytes, search);
  return readPictures(readRaster(type, bytes, search.allowance, true), search);
}

/** A limit refuses the whole file. Any other failure of an inner file is a warning, and plain text is passed over. */
async function scanInner(name: string, bytes: Buffer, outer: Omit<Search, 'inner'>, depth: number): Promise<Findings> {
  const { allowance } = outer;
  const warn = (message: string): void => outer.warn(`${name}: ${message}`);
  try {
    const [type, pagesBefore] = [fileTypeOf(bytes), allowance.pages];
    if (depth > MAX_DEPTH) throw new LimitException(`files are nested more than ${MAX_DEPTH} deep`);
    checkHeader(type, bytes, allowance);
    allowance.checkPages(1);
    const findings = await scan(type, bytes, { ...outer, warn }, depth)
      .catch((error) => Promise.reject(decoderFailure(type, error)))
      // A lone picture or a pass counts as a page.
      .finally(() => allowance.takePages(Number(allowance.pages === pagesBefore)));
    return inAttachment(findings, name);
  } catch (error) {
    if (error instanceof LimitException) throw inFile(name, error);
    if (error instanceof UnsearchedException || !(error instanceof UnknownTypeException)) warn(causeOf(error));
    return joined([]);
  }
}

/** What a file holds, with the files in it. */
export function scan(type: FileType, bytes: Buffer, search: Omit<Search, 'inner'>, depth = 0): Promise<Findings> {
  return scanType(type, bytes, { ...search, inner: (name, content) => scanInner(name, content, search, depth + 1) });
}
