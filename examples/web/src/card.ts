import { toDataURL } from 'aztec-code';
import type { DecodedInFile } from 'aztec-code/browser/files';
import { counted, describeSize, fromTemplate, part } from './page.js';

/** Control characters other than white space and the separators of GS1, or bytes that the character set lacks. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: these are what it has to find.
const BINARY = /[\0-\x08\x0e-\x1b\x7f-\x9f\ufffd]/;

/** A payload is untrusted, so it only ever becomes `textContent`, and never a link or markup. */
function toField(name: string, className: string, content: string): HTMLElement[] {
  return [
    Object.assign(document.createElement('dt'), { textContent: name }),
    // A long value scrolls, which the keyboard can do only where it has the focus.
    Object.assign(document.createElement('dd'), { textContent: content, className, tabIndex: 0 }),
  ];
}

/** One symbol's result, whether it came from a file or from the camera. */
export function toCard(found: DecodedInFile, title: string): HTMLElement {
  const { text, bytes, symbol, structuredAppend: sequence, page, attachment } = found;
  const card = fromTemplate('result');
  const facts = [
    sequence && `part ${sequence.index} of ${sequence.count}`,
    attachment && `in ${attachment}`,
    page && `page ${page}`,
    describeSize(symbol.getSize(), found.compact, found.layers),
    counted(bytes.length, 'byte'),
    found.errorsCorrected > 0 && 'repaired',
  ];
  part(card, 'h4').textContent = `${title}: ${facts.filter(Boolean).join(', ')}`;
  part<HTMLImageElement>(card, 'img').src = toDataURL(symbol, { format: 'svg' });
  const hex = toField('Hex', 'hex', Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join(' '));
  const fields = BINARY.test(text)
    ? [hex, toField('Binary data, as text', 'text', text.replace(new RegExp(BINARY, 'g'), '·'))]
    : [toField(sequence ? 'Text of this part' : 'Text', 'text', text), hex];
  part(card, 'dl').append(...fields.flat());
  return card;
}
