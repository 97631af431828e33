import {
  type DecodeOptions,
  decodeAll,
  type Explanation,
  explainStill,
  type PixelImage,
  type RgbaImage,
  toImageData,
} from '@aztec-code/aztec';
import { badArgument } from '@aztec-code/core/internal';
import { DamagedFileException, decoderFailure, FileException, inFile } from '../errors.js';
import { type FileType, fileTypeOf } from './read/file-type.js';
import {
  type DecodedInFile,
  type Doubt,
  type Findings,
  joined,
  type ReadImage,
  toFindings,
  type UnreadInFile,
  whereIs,
} from './read/findings.js';
import { Allowance, type Limits, MEGABYTE, toLimits, tooLarge } from './read/limits.js';
import { checkHeader, readRaster } from './read/raster.js';
import { scan } from './read/scan.js';
import { nameOf, readWhole, type Source } from './read/source.js';
import { forgetPipe } from './stat.js';

/** A path, or a file's content. */
export type FileInput = string | URL | Uint8Array | ArrayBuffer;

export interface LoadOptions extends Partial<Limits> {
  /** Opens a locked PDF. */
  password?: string;
}

export interface DecodeFileOptions extends Omit<DecodeOptions, 'region'>, LoadOptions {
  /** Called for each symbol that was seen but could not be read. */
  onUnread?: (unread: UnreadInFile) => void;
  /** Called when only a part of the file could be searched, or a wallet pass has another kind of barcode. */
  onWarning?: (message: string) => void;
}

/** What a file holds, and what its reader should know. */
export interface FileFindings extends Findings {
  warnings: string[];
}

interface File {
  type: FileType;
  bytes: Buffer;
  allowance: Allowance;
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
  const allowance = new Allowance(toLimits(options));
  const isPath =
    typeof input === 'string' || input === 0 || input instanceof URL || Object.hasOwn(Object(input), 'rawPath');
  const view = input instanceof ArrayBuffer ? new Uint8Array(input) : input;
  if (!isPath && !ArrayBuffer.isView(view)) throw badArgument('the input', "a path or a file's bytes", input);
  const checkHead = (head: Buffer): void => checkHeader(fileTypeOf(head), head, allowance);
  try {
    const bytes = ArrayBuffer.isView(view)
      ? Buffer.from(view.buffer, view.byteOffset, view.byteLength)
      : readWhole(view as Source, allowance.maxMegabytes * MEGABYTE, () => tooLarge(allowance), checkHead);
    allowance.takeBytes(bytes.length);
    const type = fileTypeOf(bytes);
    checkHeader(type, bytes, allowance);
    // The caller may have read the bytes from a pipe.
    forgetPipe();
    return await job({ type, bytes, allowance }).catch((error) => Promise.reject(decoderFailure(type, error)));
  } catch (error) {
    throw isPath ? inFile(nameOf(input as Source), error) : error;
  }
}

function unsearchedWarning([first, ...others]: Doubt[]): string {
  const places =
    others.length > 0
      ? `${others.length + 1} places that may hold a symbol, such as`
      : 'a place that may hold a symbol,';
  return `the search reached its limit on work and left ${places} ${whereIs(first)}; search that part by itself`;
}

/** `decodeFile`, for standard input too. `observe` sees each picture and what the reader made of it. */
export function scanFile(
  input: FileInput | Source,
  options: DecodeFileOptions,
  observe?: (image: PixelImage, explanation: Explanation) => void,
): Promise<FileFindings> {
  const { charset, effort } = options ?? {};
  const read: ReadImage = (image, kind) => {
    const explanation = explainStill(image, { charset, effort, expectsSymbol: kind === 'photo' });
    observe?.(image, explanation);
    return toFindings(explanation);
  };
  return withFile(input, options, async ({ type, bytes, allowance }) => {
    const warnings: string[] = [];
    const warn = (message: string): void => void warnings.push(message);
    const findings = await scan(type, bytes, { allowance, password: options.password, read, warn });
    const unsearched = findings.doubts.filter(({ kind }) => kind === 'unsearched');
    if (unsearched.length > 0) warn(unsearchedWarning(unsearched));
    return { ...findings, warnings };
  });
}

/** Checks `charset` and `effort` by decoding a single pixel. */
export function checkDecodeOptions(options: DecodeFileOptions): void {
  if ((options as DecodeOptions | null)?.region !== undefined)
    throw badArgument(
      'region',
      'left out for a file: give it to decodeAll, with the pixels of loadImage',
      (options as DecodeOptions).region,
    );
  decodeAll({ data: new Uint8Array(1), width: 1, height: 1 }, options);
  toLimits(options);
}

/** Every symbol in an image or PDF, whose type is told by its content. No symbol is an empty array. */
export async function decodeFile(input: FileInput, options: DecodeFileOptions = {}): Promise<DecodedInFile[]> {
  checkDecodeOptions(options);
  for (const name of ['onUnread', 'onWarning'] as const)
    if (!['function', 'undefined'].includes(typeof options[name])) throw badArgument(name, 'a function', options[name]);
  const { symbols, unread, warnings } = await scanFile(input, options);
  for (const seen of unread) options.onUnread?.(seen);
  for (const warning of warnings) options.onWarning?.(warning);
  return symbols;
}

/** The RGBA pixels of an image, upright, of the first page of a PDF, or of the symbol of a wallet pass. */
export function loadImage(input: FileInput, options: LoadOptions = {}): Promise<RgbaImage> {
  return withFile(input, options, async ({ type, bytes, allowance }) => {
    if (type === 'PDF')
      return (await import('./read/pdf/read-pdf.js')).renderFirstPage(bytes, options.password, allowance);
    if (type === 'ZIP') {
      const warnings: string[] = [];
      const { symbols } = await scan(type, bytes, {
        allowance,
        read: () => joined([]),
        warn: (message) => warnings.push(message),
      });
      if (symbols.length === 0) throw new FileException(warnings[0] ?? 'the file has no picture');
      return toImageData(symbols[0].symbol);
    }
    if (type === 'SVG') return (await import('./read/svg/read-svg.js')).renderSvg(bytes, allowance);
    for await (const { image, shortfall } of readRaster(type, bytes, allowance, false)) {
      if (shortfall instanceof DamagedFileException) throw shortfall;
      return image as RgbaImage;
    }
    throw new FileException('the file has no picture');
  });
}
