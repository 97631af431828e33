import type { Scanned, Unread } from '@aztec-code/aztec';
import type { Facing } from '../camera/devices.js';
import { CameraException } from '../camera/exception.js';
import { scanCamera } from '../camera/scan-camera.js';
import type { Camera, CameraRead } from '../camera/types.js';
import { beep } from './beep.js';
import { Controls } from './controls.js';
import { ENGLISH, type ScannerMessages } from './messages.js';
import { View } from './view.js';

/** The events of `<aztec-scanner>`, beside those of any element. */
export interface ScannerEventMap extends Omit<HTMLElementEventMap, 'error'> {
  /** A ticket was read. It fires once each time that the ticket is shown, and bubbles. */
  read: CustomEvent<CameraRead>;
  /** The camera could not be opened, or has failed. The detail is mostly a {@link CameraException}. */
  error: CustomEvent<Error>;
}

/** Advice and the sign of a read stay at least this long, so that they can be taken in. */
const HOLD_MILLISECONDS = 1200;
/** A screen reader is told this many characters of a ticket that is text. */
const SPOKEN_CHARACTERS = 80;
const PROPERTIES = ['facing', 'paused', 'beep', 'withImage', 'workerUrl', 'messages'] as const;

/** A server has no DOM, and must still be able to import this. */
const Base: typeof HTMLElement = globalThis.HTMLElement ?? (class {} as typeof HTMLElement);

/**
 * `<aztec-scanner>`: a camera's picture with a viewfinder, outlines, advice and controls. It opens the camera when it
 * joins the document, and releases it when it leaves.
 *
 * @example
 * document.querySelector('aztec-scanner').addEventListener('read', ({ detail }) => admit(detail.bytes));
 */
export class AztecScannerElement extends Base {
  /** @internal */
  static readonly observedAttributes = ['facing', 'paused', 'with-image', 'worker-url'];

  private readonly view = new View(this.attachShadow({ mode: 'open' }));
  private texts = ENGLISH;
  private wasPaused = false;
  private shown: { message: keyof ScannerMessages; isProblem: boolean; until: number } = {
    message: 'starting',
    isProblem: false,
    until: 0,
  };
  /** The scan that runs or is starting, and the attributes that it was started with. */
  private scan: { stopper: AbortController; settings: string; camera?: Camera; controls?: Controls } | undefined;

  /** Make one with `document.createElement('aztec-scanner')`, or write the tag. */
  constructor() {
    super();
    this.view.retry.addEventListener('click', () => {
      // The button is about to go, and the keyboard's place must not go with it.
      this.view.frame.focus();
      this.start();
    });
  }

  /** The running camera, for `forget`, `setTorch` and the like. It is null while there is none. */
  get camera(): Camera | null {
    return this.scan?.camera ?? null;
  }

  /** All the texts. Set it to an object with some of them to replace those, as for another language. */
  get messages(): ScannerMessages {
    return { ...this.texts };
  }

  set messages(messages: Partial<ScannerMessages> | null | undefined) {
    const given = Object.entries(messages ?? {}).filter(([, text]) => text !== undefined);
    this.texts = { ...ENGLISH, ...Object.fromEntries(given) };
    this.redraw();
  }

  /** The attribute `facing`: which camera to open. A front camera's picture is mirrored. */
  get facing(): Facing {
    return this.getAttribute('facing') === 'front' ? 'front' : 'back';
  }

  set facing(facing: Facing) {
    this.setAttribute('facing', facing);
  }

  /** The attribute `paused`: the picture goes on, but nothing is read. */
  get paused(): boolean {
    return this.isSet('paused');
  }

  set paused(paused: boolean) {
    this.setFlag('paused', paused);
  }

  /** The attribute `beep`: each read makes a sound and a vibration. */
  get beep(): boolean {
    return this.isSet('beep');
  }

  set beep(beep: boolean) {
    this.setFlag('beep', beep);
  }

  /** The attribute `with-image`: each read has the `image` of its frame. */
  get withImage(): boolean {
    return this.isSet('with-image');
  }

  set withImage(withImage: boolean) {
    this.setFlag('with-image', withImage);
  }

  /** The attribute `worker-url`: where your site serves `aztec-code/worker.js`, for a policy that forbids `blob:` workers. */
  get workerUrl(): string | undefined {
    return this.getAttribute('worker-url') || undefined;
  }

  set workerUrl(url: string | undefined) {
    this.setAttribute('worker-url', url ?? '');
  }

  /** Listens for `read`, `error` or any other event, with its type. */
  override addEventListener<Type extends keyof ScannerEventMap>(
    type: Type,
    listener: (this: this, event: ScannerEventMap[Type]) => unknown,
    options?: boolean | AddEventListenerOptions,
  ): void;
  /** Listens for an event by any other name. */
  override addEventListener(
    type: string,
    listener: EventListenerOrEventListenerObject,
    options?: boolean | AddEventListenerOptions,
  ): void;
  override addEventListener(type: string, listener: unknown, options?: boolean | AddEventListenerOptions): void {
    super.addEventListener(type, listener as EventListener, options);
  }

  /** Stops listening for `read`, `error` or any other event. */
  override removeEventListener<Type extends keyof ScannerEventMap>(
    type: Type,
    listener: (this: this, event: ScannerEventMap[Type]) => unknown,
    options?: boolean | EventListenerOptions,
  ): void;
  /** Stops listening for an event by any other name. */
  override removeEventListener(
    type: string,
    listener: EventListenerOrEventListenerObject,
    options?: boolean | EventListenerOptions,
  ): void;
  override removeEventListener(type: string, listener: unknown, options?: boolean | EventListenerOptions): void {
    super.removeEventListener(type, listener as EventListener, options);
  }

  /** @internal */
  connectedCallback(): void {
    // A property that was set before this class was defined hides the accessor.
    for (const name of PROPERTIES.filter((property) => Object.hasOwn(this, property))) {
      const value = this[name];
      delete (this as Partial<this>)[name];
      Object.assign(this, { [name]: value });
    }
    this.redraw();
    this.settleSoon();
  }

  /** @internal */
  disconnectedCallback(): void {
    this.settleSoon();
  }

  /** @internal */
  attributeChangedCallback(): void {
    this.applyPause();
    this.settleSoon();
  }

  /** React 18 writes a false property as the text "false". */
  private isSet(attribute: string): boolean {
    return ![null, 'false'].includes(this.getAttribute(attribute));
  }

  /** Vue gives an empty string for an attribute with no value. */
  private setFlag(attribute: string, value: unknown): void {
    if (value || value === '') this.setAttribute(attribute, '');
    else this.removeAttribute(attribute);
  }

  private get settings(): string {
    return JSON.stringify([this.facing, this.withImage, this.workerUrl]);
  }

  /** Frameworks take an element out and put it back, or set several attributes, in one go. Only the outcome counts. */
  private settleSoon(): void {
    queueMicrotask(() => {
      if (!this.isConnected) this.stop();
      else if (this.scan?.settings !== this.settings) this.start();
    });
  }

  private stop(): void {
    this.scan?.stopper.abort();
    this.scan = undefined;
    this.view.outline([], []);
  }

  private start(): void {
    this.stop();
    const { view, facing, withImage, workerUrl } = this;
    const scan: NonNullable<typeof this.scan> = { stopper: new AbortController(), settings: this.settings };
    const { signal } = scan.stopper;
    const unlessStopped = (handle: (error: unknown) => void) => (error: unknown) => signal.aborted || handle(error);
    const onError = unlessStopped((error) => this.fail(error));
    const onFrame = (found: Scanned[], unread: Unread[]): void => this.showFrame(found, unread);
    this.scan = scan;
    this.show('starting');
    const options = {
      facing,
      withImage,
      workerUrl,
      autoZoom: true,
      region: 'visible',
      signal,
      onFrame,
      onError,
    } as const;
    scanCamera(view.video, (ticket) => this.admit(ticket), options).then((camera) => {
      if (signal.aborted) return;
      scan.camera = camera;
      scan.controls = new Controls(
        view,
        camera,
        facing === 'front',
        signal,
        unlessStopped((error) => this.tell(error)),
      );
      this.show('aim');
      this.applyPause();
    }, onError);
  }

  private applyPause(): void {
    if (!this.camera) return;
    if (this.paused) {
      this.camera.pause();
      this.view.outline([], []);
      // A page that pauses on a read still shows that read first.
      setTimeout(() => this.paused && this.camera && this.show('paused'), this.shown.until - performance.now());
    } else if (this.wasPaused) {
      this.camera.resume();
      this.show('aim');
    }
    this.wasPaused = this.paused;
  }

  private showFrame(found: Scanned[], unread: Unread[]): void {
    this.view.outline(found, unread);
    this.scan?.controls?.refresh();
    if (performance.now() < this.shown.until) return;
    if (found.length > 0) this.show('read');
    else if (unread.length > 0) this.show(unread[0].reason, HOLD_MILLISECONDS);
    else this.show('aim');
  }

  private admit(ticket: CameraRead): void {
    this.show('read', HOLD_MILLISECONDS);
    const isText = !/[^\P{C}\s]/u.test(ticket.text);
    this.view.speak(isText ? `${this.texts.read}: ${ticket.text.slice(0, SPOKEN_CHARACTERS)}` : this.texts.read);
    this.dispatchEvent(new CustomEvent('read', { detail: ticket, bubbles: true, composed: true }));
    if (this.beep) beep();
  }

  private fail(error: unknown): void {
    const message = error instanceof CameraException ? error.reason : 'failed';
    const hasEnded = message !== 'interrupted';
    if (hasEnded && this.scan) {
      this.scan.stopper.abort();
      this.scan.camera = undefined;
    }
    this.show(message, 0, hasEnded);
    this.tell(error);
  }

  /** It does not bubble, since a window takes any `error` event for an uncaught exception. */
  private tell(error: unknown): void {
    this.dispatchEvent(new CustomEvent('error', { detail: error }));
  }

  private show(message: keyof ScannerMessages, milliseconds = 0, isProblem = false): void {
    const isNew = message !== this.shown.message;
    this.shown = { message, isProblem, until: performance.now() + milliseconds };
    if (isNew) this.redraw();
  }

  private redraw(): void {
    const { message, isProblem } = this.shown;
    this.view.label(this.texts);
    this.view.show(this.texts[message], isProblem ? 'problem' : message === 'read' ? 'read' : 'advice');
  }
}
