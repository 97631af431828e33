import { describeSize, element } from './page.js';
import type { Found } from './scan-worker.js';

const OUTLINE_COLOUR = '#00c853';

export function outline(context: CanvasRenderingContext2D, found: Found[]): void {
  context.lineWidth = Math.max(1, Math.max(context.canvas.width, context.canvas.height) / 100);
  context.lineJoin = 'round';
  context.strokeStyle = OUTLINE_COLOUR;
  for (const { corners } of found) {
    context.beginPath();
    for (const { x, y } of corners) context.lineTo(x, y);
    context.closePath();
    context.stroke();
  }
}

/** A payload is untrusted, so it only ever becomes `textContent`, and never a link or markup. */
export function listResults(found: Found[]): void {
  const cards = found.map(({ text, bytes, side, compact, layers, errorsCorrected }) => {
    const card = element<HTMLTemplateElement>('result').content.cloneNode(true) as DocumentFragment;
    const fill = (selector: string, content: string): void => {
      (card.querySelector(selector) as HTMLElement).textContent = content;
    };
    const repaired = errorsCorrected > 0 ? ', repaired' : '';
    fill(
      'h3',
      `${describeSize(side, compact, layers)}, ${bytes.length} byte${bytes.length === 1 ? '' : 's'}${repaired}`,
    );
    fill('.text', text);
    fill('.hex', Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join(' '));
    return card;
  });
  element('results').replaceChildren(...cards);
}
