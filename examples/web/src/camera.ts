import 'aztec-code/element';
import type { Decoded } from 'aztec-code';
import { toCard } from './card.js';
import { element } from './page.js';

/** Shows a ticket beside the camera's picture, and puts it at the top of the page's list. */
function admit(ticket: Decoded): void {
  const list = element('admitted');
  const title = `Ticket ${list.children.length + 1}, ${new Date().toLocaleTimeString()}`;
  list.prepend(toCard(ticket, title));
  element('last').replaceChildren(toCard(ticket, title));
  element('last').hidden = false;
  element('gate').hidden = false;
}

/** The camera is on for as long as the element is in the page. */
export function startCamera(): void {
  const live = element<HTMLDialogElement>('live');
  const scanner = document.createElement('aztec-scanner');
  scanner.beep = true;
  scanner.addEventListener('read', ({ detail }) => admit(detail));
  element('camera').addEventListener('click', () => {
    element('last').hidden = true;
    live.showModal();
    element('close').after(scanner);
  });
  element('close').addEventListener('click', () => live.close());
  live.addEventListener('close', () => scanner.remove());
}
