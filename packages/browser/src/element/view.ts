import type { Point, Scanned, Unread } from '@aztec-code/aztec';
import { framePlace } from '../video/region.js';
import type { ScannerMessages } from './messages.js';
import { STYLES } from './styles.js';

const SVG_TAGS = ['svg', 'path', 'polygon', 'circle', 'g'];
const VIEWFINDER =
  'M0 18V7a7 7 0 0 1 7-7h11M82 0h11a7 7 0 0 1 7 7v11M100 82v11a7 7 0 0 1-7 7H82M18 100H7a7 7 0 0 1-7-7V82';
const TORCH = 'M13 3 5 13.5h6L10 21l9-11h-6.5z';
const SWITCH = 'M19.5 10A7.8 7.8 0 0 0 5.6 7.5M5 3.5V8h4.5M4.5 14a7.8 7.8 0 0 0 13.9 2.5M19 20.5V16h-4.5';
const FOCUS_RING = { radius: 28, milliseconds: 700 };

/** No markup is parsed and no style is inline, so a strict Content-Security-Policy has nothing to refuse. */
function make<T extends Element = HTMLElement>(
  tag: string,
  attributes: Record<string, string>,
  ...children: Element[]
): T {
  const element = SVG_TAGS.includes(tag)
    ? document.createElementNS('http://www.w3.org/2000/svg', tag)
    : document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.append(...children);
  return element as Element as T;
}

function drawing(side: number, path: string, attributes: Record<string, string> = {}): Element {
  return make(
    'svg',
    { viewBox: `0 0 ${side} ${side}`, 'aria-hidden': 'true', ...attributes },
    make('path', { d: path }),
  );
}

/** Setting the same text again would have a screen reader say it again. */
function setText(element: Element, text: string): void {
  if (element.textContent !== text) element.textContent = text;
}

/** What the element shows. It knows nothing of cameras. */
export class View {
  readonly video = make<HTMLVideoElement>('video', { part: 'video', playsinline: '', 'aria-hidden': 'true' });
  readonly torch = make('button', { part: 'button torch', type: 'button', hidden: '' }, drawing(24, TORCH));
  readonly switcher = make('button', { part: 'button switch', type: 'button', hidden: '' }, drawing(24, SWITCH));
  readonly zoom = make<HTMLInputElement>('input', { part: 'zoom', type: 'range', step: 'any', hidden: '' });
  readonly retry = make('button', { part: 'button retry', type: 'button' });
  private readonly outlines = make('g', {});
  private readonly overlay = make('svg', { class: 'outlines', 'aria-hidden': 'true' }, this.outlines);
  readonly picture = make('div', { class: 'picture' }, this.video, this.overlay);
  private readonly advice = make('p', { part: 'advice', role: 'status' });
  private readonly spoken = make('div', { class: 'spoken', role: 'status' });
  private readonly problem = make('p', { role: 'alert' });
  private readonly error = make('div', { part: 'error', hidden: '' }, this.problem, this.retry);
  private readonly live = make(
    'div',
    {},
    this.picture,
    drawing(100, VIEWFINDER, { part: 'viewfinder' }),
    make('div', { part: 'controls' }, this.torch, this.switcher),
    make('div', { class: 'bottom' }, this.advice, this.zoom),
  );
  readonly frame = make('div', { class: 'frame', role: 'group', tabindex: '-1' }, this.live, this.error, this.spoken);

  constructor(root: ShadowRoot) {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(STYLES);
    root.adoptedStyleSheets = [sheet];
    root.append(this.frame);
  }

  set isMirrored(isMirrored: boolean) {
    this.picture.classList.toggle('mirrored', isMirrored);
  }

  label(messages: ScannerMessages): void {
    this.frame.setAttribute('aria-label', messages.label);
    this.retry.textContent = messages.retry;
    const names = [
      [this.torch, messages.torch],
      [this.switcher, messages.switchCamera],
      [this.zoom, messages.zoom],
    ] as const;
    for (const [control, name] of names) {
      control.setAttribute('aria-label', name);
      control.title = name;
    }
  }

  /** Shows a line of advice over the picture, or a problem in its place. */
  show(text: string, kind: 'advice' | 'read' | 'problem'): void {
    const isProblem = kind === 'problem';
    this.error.hidden = !isProblem;
    this.live.inert = isProblem;
    this.frame.classList.toggle('read', kind === 'read');
    setText(this.problem, isProblem ? text : '');
    setText(this.advice, isProblem ? '' : text);
  }

  /** A new node is spoken even if the last one had the same text. */
  speak(text: string): void {
    this.spoken.replaceChildren(Object.assign(make('p', {}), { textContent: text }));
  }

  outline(found: Scanned[], unread: Unread[]): void {
    const { video } = this;
    const symbols = [...found, ...unread];
    if (symbols.length + this.outlines.childElementCount === 0) return;
    const place = framePlace(video);
    const onScreen = ({ x, y }: Point): string =>
      `${place.x + (x * place.width) / video.videoWidth},${place.y + (y * place.height) / video.videoHeight}`;
    const polygonOf = (symbol: Scanned | Unread): Element =>
      make('polygon', {
        part: 'reason' in symbol ? 'outline unread' : 'outline',
        points: symbol.corners.map(onScreen).join(' '),
      });
    this.outlines.replaceChildren(...symbols.map(polygonOf));
  }

  /** Where a tap lies in the picture, before any mirroring, in CSS pixels and as shares of the frame. */
  placeOf({ clientX, clientY }: MouseEvent): { pixels: Point; shares: Point } {
    const { picture, video } = this;
    const box = picture.getBoundingClientRect();
    const fromStart = picture.classList.contains('mirrored') ? box.right - clientX : clientX - box.left;
    const pixels = {
      x: (fromStart * picture.clientWidth) / box.width,
      y: ((clientY - box.top) * picture.clientHeight) / box.height,
    };
    const { x, y, width, height } = framePlace(video);
    const shareOf = (offset: number, length: number): number => Math.max(0, Math.min(1, offset / length || 0));
    return { pixels, shares: { x: shareOf(pixels.x - x, width), y: shareOf(pixels.y - y, height) } };
  }

  markFocus({ x, y }: Point): void {
    const ring = make('circle', { part: 'focus', cx: `${x}`, cy: `${y}`, r: `${FOCUS_RING.radius}` });
    this.overlay.append(ring);
    setTimeout(() => ring.remove(), FOCUS_RING.milliseconds);
  }
}
