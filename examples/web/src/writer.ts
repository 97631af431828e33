import { type AztecCode, encode, toDataURL } from 'aztec-code';
import { describeSize, element, setStatus } from './page.js';

const FORMATS = ['png', 'svg'] as const;

export function startWriter(): void {
  const text = element<HTMLTextAreaElement>('text');
  const ec = element<HTMLInputElement>('ec');
  const image = element<HTMLImageElement>('symbol');
  const status = element('symbol-status');
  let symbol: AztecCode | undefined;

  function update(): void {
    element('ec-value').textContent = `${ec.value}%`;
    try {
      symbol = encode(text.value, { ec: ec.valueAsNumber });
      image.src = toDataURL(symbol, { format: 'svg' });
      const size = describeSize(symbol.getSize(), symbol.isCompact(), symbol.getLayers());
      setStatus(status, `${size}, ${symbol.getCorrectionPercent()}% error correction`);
    } catch (error) {
      symbol = undefined;
      setStatus(
        status,
        text.value ? `Cannot encode: ${(error as Error).message}` : 'Type some text.',
        text.value !== '',
      );
    }
    image.hidden = !symbol;
    for (const format of FORMATS) element<HTMLButtonElement>(`save-${format}`).disabled = !symbol;
  }

  for (const format of FORMATS) {
    element(`save-${format}`).addEventListener('click', () => {
      if (symbol)
        Object.assign(document.createElement('a'), {
          href: toDataURL(symbol, { format }),
          download: `aztec.${format}`,
        }).click();
    });
  }
  for (const input of [text, ec]) input.addEventListener('input', update);
  update();
}
