import { deflateSync } from 'node:zlib';
import { type AztecCode, layOut, type RenderOptions } from '@aztec-code/aztec';
import { IllegalArgumentException } from '@aztec-code/core';
import { causeOf, FileException, need } from '@aztec-code/files';
import type * as PdfLib from '@cantoo/pdf-lib';
import { Captions } from './caption.js';
import {
  fitsOn,
  MAX_POINTS,
  PageLayout,
  type Paper,
  POINTS_PER_INCH,
  POINTS_PER_MILLIMETRE,
  parsePaper,
  type Size,
} from './page-layout.js';
import { drawSymbol } from './pdf-symbol.js';

/** Symbols with no margin of their own are kept this far apart. */
const GAP = 2 * POINTS_PER_MILLIMETRE;

const inMillimetres = ({ width, height }: Size): string =>
  `${[width, height].map((points) => Number((points / POINTS_PER_MILLIMETRE).toFixed(1))).join(' × ')} mm`;

/** A PDF of symbols, as vectors at their exact size. Each has a page of its own size, or they share sheets of paper. */
export class PrintFile {
  pageCount = 0;
  private current: { page: PdfLib.PDFPage; layout: PageLayout } | undefined;
  private captions: Captions | undefined;

  private constructor(
    private readonly library: typeof PdfLib,
    private readonly pdf: PdfLib.PDFDocument,
    private readonly options: RenderOptions,
    private readonly paper: Paper | undefined,
  ) {}

  /** @param paper `A4`, `Letter` or a size such as `100x50mm`. */
  static async create(options: RenderOptions, paper?: string): Promise<PrintFile> {
    const library = await need('writing PDF', '@cantoo/pdf-lib', import('@cantoo/pdf-lib'));
    // With no dates in it, the same symbols give the same file, so a batch can be run again.
    const pdf = await library.PDFDocument.create({ updateMetadata: false });
    return new PrintFile(library, pdf, options, paper === undefined ? undefined : parsePaper(paper));
  }

  /** Embeds a TrueType or OpenType font for the captions. Without one they are in Helvetica, which every viewer has. */
  async useFont(bytes: Uint8Array): Promise<void> {
    const { default: fontkit } = await need('embedding a font', '@cantoo/fontkit', import('@cantoo/fontkit'));
    this.pdf.registerFontkit(fontkit);
    try {
      this.captions = new Captions(await this.pdf.embedFont(bytes, { subset: true }));
    } catch (error) {
      throw new FileException(`this is no single TrueType or OpenType font (${causeOf(error)})`, { cause: error });
    }
  }

  /** Throws if the symbol alone is too large for a page. */
  checkFit(symbol: AztecCode): void {
    const side = this.sideOf(symbol);
    this.checkBox({ width: side, height: side });
  }

  /** Adds a symbol after the last one, and returns its page's number. If it throws, nothing was added. */
  add(symbol: AztecCode, text?: string): number {
    const side = this.sideOf(symbol);
    if (text !== undefined)
      this.captions ??= new Captions(this.pdf.embedStandardFont(this.library.StandardFonts.Helvetica));
    const caption = text === undefined ? undefined : this.captions?.measure(text, side);
    const box = { width: Math.max(side, caption?.width ?? 0), height: side + (caption?.height ?? 0) };
    this.checkBox(box);
    const { page, x, y } = this.place(box);
    const [middle, top] = [x + box.width / 2, page.getHeight() - y];
    drawSymbol(this.library, page, symbol, this.options, { left: middle - side / 2, top });
    if (caption) this.captions?.draw(page, caption, middle, top - side);
    return this.pageCount;
  }

  save(): Promise<Uint8Array> {
    return this.pdf.save({ useObjectStreams: false, addDefaultPage: false });
  }

  private sideOf(symbol: AztecCode): number {
    return layOut(symbol, this.options).inches * POINTS_PER_INCH;
  }

  private checkBox(box: Size): void {
    const { paper } = this;
    const longest = Math.max(box.width, box.height);
    if (longest > MAX_POINTS)
      throw new IllegalArgumentException(
        `a page of ${Math.round(longest)} points is too large for PDF, which takes up to ${MAX_POINTS}; lower the option size`,
      );
    if (!paper || fitsOn(paper, box)) return;
    const room = { width: paper.width - 2 * paper.border, height: paper.height - 2 * paper.border };
    throw new IllegalArgumentException(
      `a ticket of ${inMillimetres(box)} does not fit the page, which has room for ${inMillimetres(room)}; lower the option size, or use a larger page`,
    );
  }

  private place(box: Size): { page: PdfLib.PDFPage; x: number; y: number } {
    const spot = this.current?.layout.place(box);
    if (this.current && spot) return { page: this.current.page, ...spot };
    if (this.current) this.compress(this.current.page);
    const paper = this.paper ?? { ...box, border: 0 };
    // `addPage` would keep the page's operators in memory, and count all the pages before it each time.
    const page = this.library.PDFPage.create(this.pdf);
    page.setSize(paper.width, paper.height);
    page.setFontColor(this.library.grayscale(0));
    this.pdf.catalog.Pages().pushLeafNode(page.ref);
    this.pageCount++;
    this.current = { page, layout: new PageLayout(paper, box, this.options.margin === 0 ? GAP : 0) };
    return this.place(box);
  }

  /** Replaces a finished page's operators by their deflated bytes, which take far less memory. */
  private compress(page: PdfLib.PDFPage): void {
    const { PDFContentStream, PDFName, PDFRawStream } = this.library;
    for (const ref of page.node.normalizedEntries().Contents?.asArray() ?? []) {
      const stream = this.pdf.context.lookup(ref);
      if (!(stream instanceof PDFContentStream)) continue;
      stream.dict.set(PDFName.of('Filter'), PDFName.of('FlateDecode'));
      this.pdf.context.assign(
        ref as PdfLib.PDFRef,
        PDFRawStream.of(stream.dict, new Uint8Array(deflateSync(stream.getUnencodedContents()))),
      );
    }
  }
}
