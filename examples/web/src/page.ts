export function element<T extends HTMLElement>(id: string): T {
  return document.getElementById(id) as T;
}

export function setStatus(status: HTMLElement, message: string, isError = false): void {
  status.textContent = message;
  status.classList.toggle('error', isError);
}

/** Such as "19×19 compact, 2 layers". */
export function describeSize(side: number, compact: boolean, layers: number): string {
  const kind =
    layers === 0 ? 'rune' : `${compact ? 'compact' : 'full-range'}, ${layers} layer${layers === 1 ? '' : 's'}`;
  return `${side}×${side} ${kind}`;
}
