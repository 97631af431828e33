import type { RgbaImage } from '@aztec-code/aztec';
import type { DecodeFileOptions, Detail, Outcome, Size } from '@aztec-code/files';

/** What the page and the worker that reads files say to each other. */

export interface AssetUrls {
  pdfium: string;
  libheif: string;
}

/** Only the page can draw an SVG, so the worker asks it to open one, and then to render each part. */
export type SvgRequest = { markup: Uint8Array; stylesheet?: string } | { detail: Detail };

export type ToWorker =
  | { file: Uint8Array; options: DecodeFileOptions; assets: AssetUrls }
  | { svgAnswer: Size | RgbaImage }
  | { svgFailure: { message: string; isDamaged: boolean } };

export type FromWorker = { outcome: Outcome } | { svg: SvgRequest };
