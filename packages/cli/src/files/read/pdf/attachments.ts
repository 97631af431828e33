import { constants, inflateSync } from 'node:zlib';
import type * as PdfLib from 'pdf-lib';
import { causeOf, codeOf, inFile, LimitException, need } from '../../../errors.js';
import type { Findings, Search } from '../findings.js';
import type { Allowance } from '../limits.js';

/** PDFium inflates an attachment whole, however large, so they are taken from its copy of the file instead. */

type Library = typeof PdfLib;

/** The objects in PDFium's copy, by its one table. pdf-lib's own loader would trip on stale tables, and write to the console. */
function objectsOf(copy: Buffer, { PDFContext, PDFObjectParser, PDFRef }: Library): PdfLib.PDFContext {
  const context = PDFContext.create();
  const table = Number.parseInt(copy.toString('latin1', copy.lastIndexOf('startxref') + 'startxref'.length), 10);
  for (const [, offset] of copy.toString('latin1', table).matchAll(/^(\d{10}) \d{5} n/gm)) {
    const object = copy.subarray(Number(offset));
    const [header = '', number, generation] = /^(\d+) (\d+) obj/.exec(object.toString('latin1', 0, 32)) ?? [];
    context.assign(
      PDFRef.of(Number(number), Number(generation)),
      PDFObjectParser.forBytes(object.subarray(header.length), context).parseObject(),
    );
  }
  return context;
}

/** Each embedded file's stream, with the name in its file specification. */
function embeddedIn(context: PdfLib.PDFContext, library: Library): Map<PdfLib.PDFRawStream, string> {
  const { PDFArray, PDFDict, PDFHexString, PDFName, PDFRawStream, PDFString } = library;
  const files = new Map<PdfLib.PDFRawStream, string>();
  const valuesOf = (dict: PdfLib.PDFDict): unknown[] =>
    ['UF', 'F', 'Unix', 'DOS', 'Mac'].map((key) => dict.lookup(PDFName.of(key)));
  const objects = context.enumerateIndirectObjects().map(([, object]) => object);
  for (const object of objects) {
    if (object instanceof PDFArray) for (const item of object.asArray()) objects.push(item);
    if (!(object instanceof PDFDict)) continue;
    for (const value of object.values()) objects.push(value);
    const embedded = object.lookup(PDFName.of('EF'));
    const stream = embedded instanceof PDFDict && valuesOf(embedded).find((value) => value instanceof PDFRawStream);
    const name = valuesOf(object).find((value) => value instanceof PDFString || value instanceof PDFHexString);
    if (stream && !files.has(stream)) files.set(stream, name?.decodeText() || `attachment ${files.size + 1}`);
  }
  return files;
}

/** A stream's content, or undefined as soon as that is longer than `room`. */
function unpack(stream: PdfLib.PDFRawStream, room: number, library: Library): Uint8Array | undefined {
  // zlib is several times as fast as pdf-lib at the one filter that is common.
  if (String(stream.dict.lookup(library.PDFName.of('Filter'))).replace(/[[\s\]]/g, '') !== '/FlateDecode')
    return library.decodePDFRawStream(stream).getBytes(room + 1) as Uint8Array;
  try {
    return inflateSync(stream.contents, {
      maxOutputLength: room + 1,
      chunkSize: 1 << 18,
      finishFlush: constants.Z_SYNC_FLUSH,
    });
  } catch (error) {
    if (codeOf(error) === 'ERR_BUFFER_TOO_LARGE') return undefined;
    throw error;
  }
}

function contentOf(stream: PdfLib.PDFRawStream, allowance: Allowance, library: Library): Buffer {
  const packed = stream.contents.length;
  const content = unpack(stream, allowance.roomFor(packed), library);
  allowance.takeBytes(content?.length ?? Infinity, packed);
  const { buffer, byteOffset, length } = content as Uint8Array;
  return Buffer.from(buffer, byteOffset, length);
}

/** What each embedded file holds, whether it is in the list of attachments or pinned to a page. */
export async function readAttachments(plainCopy: Buffer, { allowance, inner, warn }: Search): Promise<Findings[]> {
  const library = await need("reading a PDF's attachments", 'pdf-lib', import('pdf-lib'));
  const files: [name: string, bytes: Buffer][] = [];
  for (const [stream, name] of embeddedIn(objectsOf(plainCopy, library), library)) {
    try {
      files.push([name, contentOf(stream, allowance, library)]);
    } catch (error) {
      if (error instanceof LimitException) throw inFile(name, error);
      warn(`${name}: the attachment is damaged (${causeOf(error)})`);
    }
  }
  const all: Findings[] = [];
  for (const [name, bytes] of files) all.push(await inner(name, bytes));
  return all;
}
