import { type Decoded, type DecodeOptions, decodeAll, type RgbaImage } from '@aztec-code/aztec';
import { badArgument } from '@aztec-code/core/internal';
import { damaged, inFile } from '../errors.js';
import { type FileType, fileTypeOf } from './file-type.js';
import { type Limits, MEGABYTE, toLimits, tooLarge } from './limits.js';
import { placed, type ReadImage } from './placed.js';
import { checkHeader, readRaster } from './raster.js';
import { nameOf, readWhole, type Source } from './read-file.js';
import { renderSvg, SVG_SIDES } from './svg.js';

/** A path, or a file's content. */
export type FileInput = string | URL | Uint8Array | ArrayBuffer;

export interface LoadOptions extends Partial<Limits> {
  /** Opens a locked PDF. */
  password?: string;
}

export interface DecodeFileOptions extends DecodeOptions, LoadOptions {}

export interface DecodedInFile extends Decoded {
  /** From 1, in a PDF or an image with several pages. A PDF's `corners` are in points from the page's top left. */
  page?: number;
}

interface File {
  type: FileType;
  bytes: Buffer;
  limits: Limits;
}

/** Runs `job` on a file's content, and puts the file's name on whatever goes wrong. */
async function withFile<T>(
  input: FileInput | Source,
  options: LoadOptions,
  job: (file: File) => Promise<T>,
): Promise<T> {
  if (typeof options !== 'object' || options === null) throw badArgument('options', 'an object', options);
  if (!['string', 'undefined'].includes(typeof options.password))
    throw badArgument('password', 'a string', options.password);
  const limits = toLimits(options);
  const isPath = typeof input === 'string' || input === 0 || input instanceof URL;
  const view = input instanceof ArrayBuffer ? new Uint8Array(input) : input;
  if (!isPath && !ArrayBuffer.isView(view)) throw badArgument('the input', "a path or a file's bytes", input);
  const checkHead = (head: Buffer): void => checkHeader(fileTypeOf(head), head, limits);
  try {
    const bytes = ArrayBuffer.isView(view)
      ? Buffer.from(view.buffer, view.byteOffset, view.byteLength)
      : readWhole(view, limits.maxMegabytes * MEGABYTE, () => tooLarge(limits), checkHead);
    if (bytes.length > limits.maxMegabytes * MEGABYTE) throw tooLarge(limits);
    const type = fileTypeOf(bytes);
    checkHeader(type, bytes, limits);
    return await job({ type, bytes, limits }).catch((error) => Promise.reject(damaged(type, error)));
  } catch (error) {
    throw isPath ? inFile(nameOf(input), error) : error;
  }
}

async function scan(
  { type, bytes, limits }: File,
  password: string | undefined,
  read: ReadImage,
): Promise<DecodedInFile[]> {
  if (type === 'PDF') return (await import('./pdf/read-pdf.js')).readPdf(bytes, password, limits, read);
  const symbols: DecodedInFile[] = [];
  if (type === 'SVG') {
    for (const side of SVG_SIDES) {
      const { image, scale } = await renderSvg(bytes, side, limits);
      if (symbols.push(...read(image).map((symbol) => placed(symbol, scale))) > 0) break;
    }
    return symbols;
  }
  for await (const { image, page } of readRaster(type, bytes, limits)) {
    symbols.push(...read(image).map((symbol) => (page ? { ...symbol, page } : symbol)));
  }
  return symbols;
}

/** `decodeFile`, for standard input too, and with a say in how each image is read. */
export function scanFile(
  input: FileInput | Source,
  options: DecodeFileOptions,
  read: (image: RgbaImage, options: DecodeOptions) => Decoded[] = decodeAll,
): Promise<DecodedInFile[]> {
  return withFile(input, options, (file) => {
    // A file is a still, so a picture in which the usual effort finds nothing gets a thorough look. Drawings are clean.
    const escalates = options.effort === undefined && file.type !== 'PDF' && file.type !== 'SVG';
    return scan(file, options.password, (image) => {
      const symbols = read(image, options);
      return symbols.length === 0 && escalates ? read(image, { ...options, effort: 'thorough' }) : symbols;
    });
  });
}

/** Checks `charset` and `effort` by decoding a single pixel. */
export function checkDecodeOptions(options: DecodeFileOptions): void {
  decodeAll({ data: new Uint8Array(1), width: 1, height: 1 }, options);
  toLimits(options);
}

/** Every symbol in an image or PDF, whose type is told by its content. No symbol is an empty array. */
export async function decodeFile(input: FileInput, options: DecodeFileOptions = {}): Promise<DecodedInFile[]> {
  checkDecodeOptions(options);
  return scanFile(input, options);
}

/** The RGBA pixels of an image, upright, or of the first page of a PDF. */
export function loadImage(input: FileInput, options: LoadOptions = {}): Promise<RgbaImage> {
  return withFile(input, options, async ({ type, bytes, limits }) => {
    if (type === 'PDF') return (await import('./pdf/read-pdf.js')).renderFirstPage(bytes, options.password, limits);
    if (type === 'SVG') return (await renderSvg(bytes, SVG_SIDES[0], limits)).image;
    const pictures = readRaster(type, bytes, limits);
    const { value } = await pictures.next();
    await pictures.return(undefined);
    return value.image;
  });
}
