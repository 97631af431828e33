import { hasKeyword } from '../bytes.js';
import { FileException } from '../errors.js';
import type { Search } from '../search.js';
import { SharedModule } from '../shared-module.js';
import { allocate, heapOf, type Pdfium } from './memory.js';
import { PdfPage } from './page.js';
import { spellingsOf } from './password.js';

/** Constants of PDFium's fpdfview.h and fpdf_flatten.h. */
const ERROR_PASSWORD = 4;
const ERROR_SECURITY = 5;
const FLATTEN_AS_DISPLAYED = 0;

/** PDFium runs as WebAssembly with no file system and no network, so a PDF can fetch nothing. */
const shared = new SharedModule<Pdfium>();

function openingError(code: number, password: string | undefined): FileException {
  if (code === ERROR_SECURITY)
    return new FileException('the PDF is locked in a way that no password opens', { reason: 'unsupported' });
  if (code !== ERROR_PASSWORD) return new FileException('the PDF file is cut off or damaged');
  if (password) return new FileException('the PDF is locked, and the password is wrong', { reason: 'wrong-password' });
  return new FileException('the PDF is locked; open it with the option password', { reason: 'password-needed' });
}

export class PdfDocument {
  readonly handle: number = 0;
  readonly pageCount: number;
  private readonly memory: number;
  private readonly password: string = '';
  private readonly formInfo: number = 0;
  private readonly form: number = 0;
  /** A second opening, whose annotations may be merged into its pages. */
  private copy = 0;
  private plain: Uint8Array | undefined;

  constructor(
    readonly pdfium: Pdfium,
    readonly bytes: Uint8Array,
    password = '',
  ) {
    this.memory = allocate(pdfium, bytes.length);
    heapOf(pdfium).set(bytes, this.memory);
    for (const spelling of spellingsOf(password)) {
      if (this.handle) break;
      this.password = spelling;
      this.handle = this.load(spelling);
    }
    if (!this.handle) {
      pdfium.pdfium.wasmExports.free(this.memory);
      throw openingError(pdfium.FPDF_GetLastError(), password);
    }
    this.pageCount = pdfium.FPDF_GetPageCount(this.handle);
    if (pdfium.FPDF_GetFormType(this.handle) === 0 && !hasKeyword(bytes, '/Widget')) return;
    this.formInfo = pdfium.PDFiumExt_OpenFormFillInfo();
    this.form = pdfium.PDFiumExt_InitFormFillEnvironment(this.handle, this.formInfo);
  }

  /** Runs `job` on a page, which is valid until that returns. */
  withPage<T>(index: number, job: (page: PdfPage) => T): T {
    const { pdfium, form } = this;
    const page = pdfium.FPDF_LoadPage(this.handle, index);
    if (!page) throw new FileException(`page ${index + 1} of the PDF is damaged`);
    if (form) pdfium.FORM_OnAfterLoadPage(page, form);
    try {
      return job(new PdfPage(pdfium, page, form));
    } finally {
      if (form) pdfium.FORM_OnBeforeClosePage(page, form);
      pdfium.FPDF_ClosePage(page);
    }
  }

  /** Runs `job` on a copy of a page that has what its annotations and fields draw as content of its own, if that can be made. */
  withFlatPage<T>(index: number, job: (page: PdfPage) => T): T | undefined {
    const { pdfium } = this;
    this.copy ||= this.load(this.password);
    const before = this.copy && pdfium.FPDF_LoadPage(this.copy, index);
    if (!before) return undefined;
    pdfium.FPDFPage_Flatten(before, FLATTEN_AS_DISPLAYED);
    pdfium.FPDF_ClosePage(before);
    const page = pdfium.FPDF_LoadPage(this.copy, index);
    try {
      return page ? job(new PdfPage(pdfium, page)) : undefined;
    } finally {
      pdfium.FPDF_ClosePage(page);
    }
  }

  /** PDFium's own copy of the file, in which nothing is encrypted, and no object is packed into a stream. */
  plainCopy(): Uint8Array {
    if (this.plain) return this.plain;
    const { pdfium } = this;
    const [handle, writer] = [this.load(this.password), pdfium.PDFiumExt_OpenFileWriter()];
    try {
      pdfium.EPDF_RemoveEncryption(handle);
      pdfium.PDFiumExt_SaveAsCopy(handle, writer);
      const size = pdfium.PDFiumExt_GetFileWriterSize(writer);
      const out = allocate(pdfium, size + 1);
      pdfium.PDFiumExt_GetFileWriterData(writer, out, size);
      this.plain = heapOf(pdfium).slice(out, out + size);
      pdfium.pdfium.wasmExports.free(out);
      return this.plain;
    } finally {
      pdfium.PDFiumExt_CloseFileWriter(writer);
      pdfium.FPDF_CloseDocument(handle);
    }
  }

  close(): void {
    const { pdfium } = this;
    if (this.form) pdfium.PDFiumExt_ExitFormFillEnvironment(this.form);
    if (this.formInfo) pdfium.PDFiumExt_CloseFormFillInfo(this.formInfo);
    for (const handle of [this.copy, this.handle]) if (handle) pdfium.FPDF_CloseDocument(handle);
    pdfium.pdfium.wasmExports.free(this.memory);
  }

  private load(password: string): number {
    return this.pdfium.FPDF_LoadMemDocument(this.memory, this.bytes.length, password);
  }
}

export async function withPdf<T>(
  bytes: Uint8Array,
  { platform, password }: Search,
  job: (document: PdfDocument) => T | Promise<T>,
): Promise<T> {
  const pdfium = await shared.get(async () => {
    const started = await platform.startPdfium();
    started.PDFiumExt_Init();
    return started;
  });
  const document = new PdfDocument(pdfium, bytes, password);
  try {
    if (document.pageCount === 0) throw new FileException('the PDF has no pages');
    return await job(document);
  } catch (error) {
    shared.dropIfTrapped(error);
    throw error;
  } finally {
    document.close();
  }
}
