import { type Explanation, explainStill, type PixelImage, type RgbaImage, toImageData } from '@aztec-code/aztec';
import { decoderFailure, FileException, hasReason } from './errors.js';
import { type FileType, fileTypeOf, withoutPreamble } from './file-type.js';
import { type Doubt, type FileFindings, joined, toFindings, whereIs } from './findings.js';
import { Allowance, type Limits, toLimits } from './limits.js';
import type { DecodeFileOptions, LoadOptions } from './options.js';
import { renderFirstPage } from './pdf/read-pdf.js';
import { checkHeader, picturesOf } from './pictures/pictures.js';
import type { Platform } from './platform.js';
import { scan } from './scan.js';
import type { Search } from './search.js';
import { renderSvg } from './svg/read-svg.js';

/** Sees each picture that is searched, and what the reader made of it. */
export type Observer = (image: PixelImage, explanation: Explanation) => void;

/** Tells a file's type, checks it against the limits, and runs `job` on it. Warnings are gathered for the job. */
async function withFile<T>(
  bytes: Uint8Array,
  { password, signal, ...limits }: DecodeFileOptions,
  { platform, read }: Pick<Search, 'platform' | 'read'>,
  job: (type: FileType, search: Search, warnings: string[]) => Promise<T>,
): Promise<T> {
  const allowance = new Allowance(toLimits(limits));
  allowance.takeBytes(bytes.length);
  const type = fileTypeOf(bytes);
  checkHeader(type, bytes, allowance);
  const warnings: string[] = [];
  const warn = (message: string): void => void warnings.push(message);
  const pause = (): Promise<void> => platform.nextTurn().then(() => signal?.throwIfAborted());
  try {
    return await job(type, { platform, allowance, password, read, warn, pause }, warnings);
  } catch (error) {
    throw decoderFailure(type, error);
  }
}

function unsearchedWarning([first, ...others]: Doubt[]): string {
  const places =
    others.length > 0
      ? `${others.length + 1} places that may hold a symbol, such as`
      : 'a place that may hold a symbol,';
  return `the search reached its limit on work and left ${places} ${whereIs(first)}; search that part by itself`;
}

/** Refuses a file by its first 64 kB if those show that it cannot be read, so that the rest need not be fetched. */
export function checkHead(head: Uint8Array, limits: Limits): void {
  const bytes = withoutPreamble(head);
  checkHeader(fileTypeOf(bytes), bytes, limits);
}

/** Searches a file's content for symbols. */
export function scanBytes(
  file: Uint8Array,
  options: DecodeFileOptions,
  platform: Platform,
  observe?: Observer,
): Promise<FileFindings> {
  const { charset, effort } = options;
  const bytes = withoutPreamble(file);
  const read: Search['read'] = (image, kind) => {
    options.signal?.throwIfAborted();
    const explanation = explainStill(image, {
      charset,
      effort: kind === 'preview' ? 'fast' : effort,
      expectsSymbol: kind === 'photo',
    });
    observe?.(image, explanation);
    return toFindings(explanation);
  };
  return withFile(bytes, options, { platform, read }, async (type, search, warnings) => {
    const findings = await scan(type, bytes, search);
    const unsearched = findings.doubts.filter(({ kind }) => kind === 'unsearched');
    if (unsearched.length > 0) search.warn(unsearchedWarning(unsearched));
    return { ...findings, warnings };
  });
}

/** The RGBA pixels of a file's first picture or page, or of the symbol of a wallet pass. */
export function firstImageOf(file: Uint8Array, options: LoadOptions, platform: Platform): Promise<RgbaImage> {
  const bytes = withoutPreamble(file);
  return withFile(bytes, options, { platform, read: () => joined([]) }, async (type, search, warnings) => {
    if (type === 'PDF') return renderFirstPage(bytes, search);
    if (type === 'SVG') return renderSvg(bytes, search);
    if (type === 'ZIP') {
      const [first] = (await scan(type, bytes, search)).symbols;
      if (first) return toImageData(first.symbol);
    } else {
      for await (const { image, shortfall } of picturesOf(type, bytes, search, false)) {
        if (hasReason(shortfall, 'damaged')) throw shortfall;
        return image as RgbaImage;
      }
    }
    throw new FileException(warnings[0] ?? 'the file has no picture', { reason: 'unsupported' });
  });
}
