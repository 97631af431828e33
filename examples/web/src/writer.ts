import { type AztecCode, encode, toDataURL, WriterException } from 'aztec-code';
import { counted, describeSize, element, setStatus } from './page.js';

const FORMATS = ['png', 'svg'] as const;

/** The symbol of a text, or null if none holds it. On this page, the percentage is always a share of the whole symbol. */
function tryEncode(text: string, ec: number): AztecCode | null {
  try {
    return encode(text.replace(/\p{Cs}/gu, '\ufffd'), { ec, ecBasis: 'symbol' });
  } catch (error) {
    if (error instanceof WriterException) return null;
    throw error;
  }
}

/** Says how much of a text would fit. That depends on its characters, so it is found by trying. */
function describeExcess(text: string, ec: number): string {
  const characters = [...text];
  let [fitting, tooMany] = [0, characters.length];
  while (tooMany - fitting > 1) {
    const middle = (fitting + tooMany) >> 1;
    if (tryEncode(characters.slice(0, middle).join(''), ec)) fitting = middle;
    else tooMany = middle;
  }
  const fit = `Of its ${counted(characters.length, 'character')}, the first ${fitting.toLocaleString('en')} would fit`;
  return `The text is too long. ${fit} at ${ec}% error correction.`;
}

/** Shows the symbol of what is in the box now, and returns it. */
function update(): AztecCode | null {
  const text = element<HTMLTextAreaElement>('text').value;
  const ec = element<HTMLInputElement>('ec').valueAsNumber;
  const [image, status] = [element<HTMLImageElement>('symbol'), element('symbol-status')];
  const symbol = tryEncode(text, ec);
  element('ec-value').textContent = `${ec}%`;
  if (symbol) {
    image.src = toDataURL(symbol, { format: 'svg' });
    const size = describeSize(symbol.getSize(), symbol.isCompact(), symbol.getLayers());
    setStatus(status, `${size}, ${symbol.getCorrectionPercent()}% error correction`);
  } else {
    setStatus(status, text ? describeExcess(text, ec) : 'Type some text.', text !== '');
  }
  image.hidden = !symbol;
  for (const format of FORMATS) element<HTMLButtonElement>(`save-${format}`).disabled = !symbol;
  return symbol;
}

function download(format: (typeof FORMATS)[number]): void {
  const symbol = update();
  if (!symbol) return;
  Object.assign(document.createElement('a'), {
    href: toDataURL(symbol, { format }),
    download: `aztec.${format}`,
  }).click();
}

export function startWriter(): void {
  for (const format of FORMATS) element(`save-${format}`).addEventListener('click', () => download(format));
  for (const id of ['text', 'ec']) element(id).addEventListener('input', update);
  // A browser that restores a tab puts back what was typed with no event, up to just after this one.
  addEventListener('pageshow', () => setTimeout(update));
  update();
}
