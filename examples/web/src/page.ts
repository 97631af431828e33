export function element<T extends HTMLElement>(id: string): T {
  return document.getElementById(id) as T;
}

export function fromTemplate(id: string): HTMLElement {
  return element<HTMLTemplateElement>(id).content.firstElementChild?.cloneNode(true) as HTMLElement;
}

export function part<T extends HTMLElement>(parent: HTMLElement, selector: string): T {
  return parent.querySelector(selector) as T;
}

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}

export function setStatus(status: HTMLElement, message: string, isError = false): void {
  status.textContent = message;
  status.classList.toggle('error', isError);
}

/** Such as "19×19 compact, 2 layers". */
export function describeSize(side: number, compact: boolean, layers: number): string {
  const kind = layers === 0 ? 'rune' : `${compact ? 'compact' : 'full-range'}, ${counted(layers, 'layer')}`;
  return `${side}×${side} ${kind}`;
}
