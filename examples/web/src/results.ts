import type { Decoded, Unread } from 'aztec-code';
import { describeSize, element } from './page.js';

const READ_COLOUR = '#00c853';
const UNREAD_COLOUR = '#ff9500';
const FLASH_MILLISECONDS = 900;
const BUZZ_MILLISECONDS = 60;

export const ADVICE: Record<Unread['reason'], string> = {
  'too-small': 'Move closer.',
  'cut-off': 'Move back, so that the whole symbol is in view.',
  glare: 'Tilt the ticket away from the light.',
  blurred: 'Hold still, a little farther away.',
  damaged: 'Flatten the ticket, and uncover its symbol.',
};

export function outline(context: CanvasRenderingContext2D, found: Decoded[], unread: Unread[]): void {
  context.lineWidth = Math.max(context.canvas.width, context.canvas.height) / 100 / context.getTransform().a;
  context.lineJoin = 'round';
  for (const symbol of [...found, ...unread]) {
    const { corners } = symbol;
    context.strokeStyle = 'reason' in symbol ? UNREAD_COLOUR : READ_COLOUR;
    context.beginPath();
    for (const { x, y } of corners) context.lineTo(x, y);
    context.closePath();
    context.stroke();
  }
}

/** A payload is untrusted, so it only ever becomes `textContent`, and never a link or markup. */
export function listResults(found: Decoded[]): void {
  const cards = found.map(({ text, bytes, symbol, compact, layers, errorsCorrected }) => {
    const card = element<HTMLTemplateElement>('result').content.cloneNode(true) as DocumentFragment;
    const fill = (selector: string, content: string): void => {
      (card.querySelector(selector) as HTMLElement).textContent = content;
    };
    const repaired = errorsCorrected > 0 ? ', repaired' : '';
    fill(
      'h3',
      `${describeSize(symbol.getSize(), compact, layers)}, ${bytes.length} byte${bytes.length === 1 ? '' : 's'}${repaired}`,
    );
    fill('.text', text);
    fill('.hex', Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join(' '));
    return card;
  });
  element('results').replaceChildren(...cards);
}

/** Shows a ticket over the camera's picture, and puts it at the top of the list. */
export function admit({ text }: Decoded): void {
  const item = element<HTMLTemplateElement>('ticket').content.cloneNode(true) as DocumentFragment;
  (item.querySelector('time') as HTMLElement).textContent = new Date().toLocaleTimeString();
  (item.querySelector('bdi') as HTMLElement).textContent = text;
  const list = element('admitted');
  list.prepend(item);
  element('admitted-title').textContent = `Scanned: ${list.children.length}`;
  element('last-title').textContent = `Ticket ${list.children.length}`;
  element('last-text').textContent = text;
  element('last').hidden = false;
  element('last').animate({ background: [READ_COLOUR, '#fff'] }, FLASH_MILLISECONDS);
  navigator.vibrate?.(BUZZ_MILLISECONDS);
  element('gate').hidden = false;
}
