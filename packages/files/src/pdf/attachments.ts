import {
  decodePDFRawStream,
  PDFArray,
  PDFContext,
  PDFDict,
  PDFHexString,
  PDFName,
  PDFNumber,
  PDFObjectParser,
  PDFRawStream,
  PDFRef,
  PDFString,
} from '@cantoo/pdf-lib';
import { lastPlaceOf, latin1 } from '../bytes.js';
import { causeOf, hasReason, inFile } from '../errors.js';
import type { Allowance } from '../limits.js';
import type { Search } from '../search.js';
import { type Prediction, withoutPrediction } from './predictor.js';

/** PDFium inflates an attachment whole, however large, so they are taken from its copy of the file instead. */

/** The objects in PDFium's copy, by its one table. pdf-lib's own loader would trip on stale tables, and write to the console. */
function objectsOf(copy: Uint8Array): PDFContext {
  const context = PDFContext.create();
  const table = Number.parseInt(latin1(copy, lastPlaceOf(copy, 'startxref') + 'startxref'.length), 10);
  for (const [, offset] of latin1(copy, table).matchAll(/^(\d{10}) \d{5} n/gm)) {
    const object = copy.subarray(Number(offset));
    const [header = '', number, generation] = /^(\d+) (\d+) obj/.exec(latin1(object, 0, 32)) ?? [];
    context.assign(
      PDFRef.of(Number(number), Number(generation)),
      PDFObjectParser.forBytes(object.subarray(header.length), context).parseObject(),
    );
  }
  return context;
}

/** Each embedded file's stream, with the name in its file specification. */
function embeddedIn(context: PDFContext): Map<PDFRawStream, string> {
  const files = new Map<PDFRawStream, string>();
  const valuesOf = (dict: PDFDict): unknown[] =>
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

/** Of a chain of filters, only the last can have a predictor that is left to undo. */
function predictionOf({ dict }: PDFRawStream): Prediction {
  const given = dict.lookup(PDFName.of('DecodeParms'));
  const last = given instanceof PDFArray ? given.lookup(given.size() - 1) : given;
  const numberOf = (key: string, fallback: number): number => {
    const value = last instanceof PDFDict && last.lookup(PDFName.of(key));
    return value instanceof PDFNumber ? value.asNumber() : fallback;
  };
  return {
    Predictor: numberOf('Predictor', 1),
    Columns: numberOf('Columns', 1),
    Colors: numberOf('Colors', 1),
    BitsPerComponent: numberOf('BitsPerComponent', 8),
  };
}

/** Inflating stops as soon as the content is longer than the limits allow. */
function contentOf(stream: PDFRawStream, allowance: Allowance): Uint8Array {
  const packed = stream.contents.length;
  const content = decodePDFRawStream(stream).getBytes(allowance.roomFor(packed) + 1) as Uint8Array;
  allowance.takeBytes(content.length, packed);
  return withoutPrediction(content, predictionOf(stream));
}

/** Each embedded file with its name, whether it is in the list of attachments or pinned to a page. */
export function attachmentsOf(plainCopy: Uint8Array, { allowance, warn }: Search): [string, Uint8Array][] {
  const files: [string, Uint8Array][] = [];
  for (const [stream, name] of embeddedIn(objectsOf(plainCopy))) {
    try {
      files.push([name, contentOf(stream, allowance)]);
    } catch (error) {
      if (hasReason(error, 'too-large')) throw inFile(name, error);
      warn(`${name}: the attachment is damaged (${causeOf(error)})`);
    }
  }
  return files;
}
