import { markedEncoding, need, type Zip } from '@aztec-code/files';

export type Attributes = Record<string, string | undefined>;

/** Elements and attributes come without their prefixes, which differ from one program to the next. */
export interface XmlHandler {
  open(name: string, attributes: Attributes): void;
  text?(text: string): void;
  close?(name: string): void;
}

const localName = (name: string): string => name.slice(name.indexOf(':') + 1);

/** Parses a part of a workbook. The parser expands no entity that a file declares. */
export async function parse(zip: Zip, path: string, handler: XmlHandler): Promise<void> {
  const { default: sax } = await need('reading a workbook', 'sax', import('sax'));
  const parser = sax.parser(true, { position: false });
  // `mc:AlternateContent` has choices for programs that know some extension, and then a fallback for all others.
  let choices = 0;
  parser.onopentag = ({ name, attributes }) => {
    const plain = attributes as Attributes;
    for (const key in plain) if (key.includes(':')) plain[localName(key)] ??= plain[key];
    if (localName(name) === 'Choice') choices++;
    if (choices === 0) handler.open(localName(name), plain);
  };
  parser.ontext = parser.oncdata = (text) => choices === 0 && handler.text?.(text);
  parser.onclosetag = (name) => {
    if (choices === 0) handler.close?.(localName(name));
    if (localName(name) === 'Choice') choices--;
  };
  parser.onerror = (error) => {
    throw error;
  };
  const bytes = await zip.read(path);
  // XML reads every line ending as LF. A CR that is meant is written as a reference.
  parser.write(new TextDecoder(markedEncoding(bytes)).decode(bytes).replace(/\r\n?/g, '\n')).close();
}

/** Gathers the text of a string, which may come in runs, and with a guide to its sound that is no part of it. */
export class StringText implements XmlHandler {
  private gathered = '';
  private isText = false;
  private isGuide = false;

  open(name: string): void {
    this.isGuide ||= name === 'rPh';
    this.isText = name === 'v' || (name === 't' && !this.isGuide);
  }

  text(text: string): void {
    if (this.isText) this.gathered += text;
  }

  close(name: string): void {
    this.isGuide &&= name !== 'rPh';
    this.isText = false;
  }

  /** What was gathered since the last call. Characters that XML cannot hold are spelled as in `_x001D_`. */
  take(): string {
    const text = this.gathered;
    this.gathered = '';
    return text.replace(/_x([\da-f]{4})_/gi, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)));
  }
}

/** XML spells a boolean in two ways. */
export const isTrue = (value: string | undefined): boolean => value === '1' || value === 'true';
