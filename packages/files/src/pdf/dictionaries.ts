import { hasKeyword, lastPlaceOf, latin1, placesOf } from '../bytes.js';
import type { PdfDocument } from './document.js';

/** Entries that PDFium has no function for, looked up in the file's own text. */

/** No page or image dictionary is anywhere near this long. */
const MAX_DICTIONARY = 1 << 16;
/** Nor is a number or a layer's dictionary near this. */
const SHORT_OBJECT = 2048;

/** The text of the object that holds a place, up to its stream, and its number. */
export function objectAround(bytes: Uint8Array, at: number): { number: number; text: string } {
  const start = Math.max(0, at - MAX_DICTIONARY);
  const keyword = start + lastPlaceOf(bytes.subarray(start, at), 'obj');
  const ahead = bytes.subarray(at, at + MAX_DICTIONARY);
  const ends = ['endobj', 'stream'].map((word) => placesOf(ahead, word).next().value ?? ahead.length);
  const [, number] = /(\d+)\s+\d+\s*$/.exec(latin1(bytes, Math.max(0, keyword - 24), keyword)) ?? [];
  return { number: Number(number), text: latin1(bytes, keyword, at + Math.min(...ends)) };
}

/** Each object that has a key. */
function* objectsWith(bytes: Uint8Array, key: string): Generator<{ number: number; text: string }> {
  for (const at of placesOf(bytes, key)) yield objectAround(bytes, at);
}

/** The start of an object's text, by the reference to it. */
function objectAt(bytes: Uint8Array, number: string, generation: string): string {
  const at = Math.max(...['\n', '\r'].map((before) => lastPlaceOf(bytes, `${before}${number} ${generation} obj`)));
  return at < 0 ? '' : latin1(bytes, at, at + SHORT_OBJECT).split('endobj')[0];
}

/** The number under a key, which may be given by reference. */
function numberIn(bytes: Uint8Array, text: string, key: string): number {
  const [, value, generation] = new RegExp(`${key}\\s+\\+?([\\d.]+)(?:\\s+(\\d+)\\s+R)?`).exec(text) ?? [];
  return Number(generation === undefined ? value : /obj\s*([\d.]+)/.exec(objectAt(bytes, value, generation))?.[1]);
}

/** The width and height of every image, masks and patterns too. A stream's dictionary is never packed or encrypted. */
export function* imageSizes(bytes: Uint8Array): Generator<number[]> {
  for (const { text } of objectsWith(bytes, '/Height'))
    if (/\/Subtype\s*\/Image\b/.test(text)) yield ['/Width', '/Height'].map((key) => numberIn(bytes, text, key) || 0);
}

/** A text of the file in which every dictionary shows. */
function dictionariesOf(document: PdfDocument): Uint8Array {
  return hasKeyword(document.bytes, '/ObjStm') ? document.plainCopy() : document.bytes;
}

/** Whether anything is filled with tiles. PDFium does not list what those draw. */
export function hasPatterns(bytes: Uint8Array): boolean {
  return hasKeyword(bytes, '/TilingType');
}

/** Whether any file is embedded, in the list of attachments or on a page. */
export function hasEmbeddedFiles(document: PdfDocument): boolean {
  const bytes = dictionariesOf(document);
  for (const at of placesOf(bytes, '/EF'))
    if (/^\s*(?:<<|\d+\s+\d+\s+R)/.test(latin1(bytes, at + 3, at + 64))) return true;
  return false;
}

/** Whether the file has a layer (an optional content group) that printing switches, and one that shows nowhere. */
export function layersOf(document: PdfDocument): { differInPrint: boolean; hasHidden: boolean } {
  const bytes = dictionariesOf(document);
  if (!hasKeyword(bytes, '/OCProperties')) return { differInPrint: false, hasHidden: false };
  const printed = [...objectsWith(bytes, '/PrintState')].filter(({ text }) => /\/PrintState\s*\/ON/.test(text));
  const unviewed = [...objectsWith(bytes, '/ViewState')].filter(({ text }) => /\/ViewState\s*\/OFF/.test(text));
  const listedOff = [...objectsWith(bytes, '/OFF')].flatMap(({ text }) => {
    const [, list = ''] = /(?<!State\s*)\/OFF\s*(\[[^\]]*|\d+\s+\d+\s+R)/.exec(text) ?? [];
    return [...list.matchAll(/(\d+)\s+\d+\s+R/g)].map(([, number]) => Number(number));
  });
  const isOffByDefault = [...objectsWith(bytes, '/BaseState')].some(({ text }) => /\/BaseState\s*\/OFF/.test(text));
  const off = [...listedOff, ...unviewed.map(({ number }) => number)];
  return {
    differInPrint: hasKeyword(bytes, '/PrintState'),
    hasHidden: isOffByDefault || off.some((layer) => !printed.some(({ number }) => number === layer)),
  };
}

/** For each page, how many points its unit is. PDFium takes that to be 1. */
export function userUnits(document: PdfDocument): number[] {
  const { pdfium, handle, pageCount } = document;
  const bytes = dictionariesOf(document);
  const units = new Map(
    [...objectsWith(bytes, '/UserUnit')].map(({ number, text }) => [number, numberIn(bytes, text, '/UserUnit')]),
  );
  return Array.from(
    { length: pageCount },
    (_, index) => units.get(pdfium.EPDFDoc_GetPageObjectNumberByIndex(handle, index)) || 1,
  );
}
