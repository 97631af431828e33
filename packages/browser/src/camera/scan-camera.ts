import { type Scanned, Scanner, type ScannerOptions, type Unread } from '@aztec-code/aztec';
import { UnsupportedOperationException } from '@aztec-code/core';
import { badArgument } from '@aztec-code/core/internal';
import { checkWorkerUrl, type WorkerOptions } from '../engine.js';
import { newFrames } from '../video/new-frames.js';
import { checkRegion, type ViewRegion } from '../video/region.js';
import { VideoScanner } from '../video/video-scanner.js';
import { Clock } from './clock.js';
import { adjust, capabilitiesOf, type Facing } from './devices.js';
import { CameraException } from './exception.js';
import { Feed } from './feed.js';

export interface CameraOptions extends ScannerOptions, WorkerOptions {
  /** The camera to open. By default, one with the `facing`. */
  deviceId?: string;
  /** Default `'back'`. Of several such lenses, it takes one that can focus. */
  facing?: Facing;
  /** Where to read: what the element shows, or shares of the frame from 0 to 1. By default, the whole frame. */
  region?: ViewRegion;
  maxScansPerSecond?: number;
  /** Called for each frame that was scanned, with all that was read in it, and what was seen but not read. */
  onFrame?: (found: Scanned[], unread: Unread[]) => void;
  /**
   * Called if scanning ends by itself, as when the camera is unplugged. After the reason `'interrupted'` alone, it goes
   * on when the picture is back. By default the error goes to the console.
   */
  onError?: (error: unknown) => void;
  /** Stops the scan, even while the camera is still opening. */
  signal?: AbortSignal;
}

export interface Camera {
  /** Ends the scan, and releases the camera. */
  stop(): void;
  /** Stops reading, while the preview goes on. */
  pause(): void;
  /** A ticket that was admitted and is still in view is not admitted again. */
  resume(): void;
  /** Admits this payload again, or any. */
  forget(bytes?: Uint8Array): void;
  readonly deviceId: string;
  /** Changes the camera, and keeps the memory of tickets. */
  switchTo(deviceId: string): Promise<void>;
  readonly hasTorch: boolean;
  setTorch(on: boolean): Promise<void>;
  /** Null if the camera has none. */
  readonly zoom: { min: number; max: number } | null;
  setZoom(value: number): Promise<void>;
}

const FORGET_AFTER_MS = 2000;
/** A ticket is remembered for at least so many scans, however few there are in a second. */
const LEAST_SCANS = 2.5;
/** After a pause, a ticket that was in view has this long to be seen again. */
const GRACE_MILLISECONDS = 600;

/** The scan that each element has. */
const scans = new WeakMap<HTMLVideoElement, AbortController>();

/** Bad options are refused before anyone is asked for permission. */
function check(video: HTMLVideoElement, onRead: unknown, options: CameraOptions): void {
  if (typeof video?.play !== 'function') throw badArgument('video', 'a video element', video);
  if (typeof onRead !== 'function') throw badArgument('onRead', 'a function', onRead);
  new Scanner(options);
  const { facing = 'back', maxScansPerSecond: rate = 1, region, workerUrl } = options;
  if (facing !== 'back' && facing !== 'front') throw badArgument('facing', "'back' or 'front'", facing);
  if (!(typeof rate === 'number' && rate > 0)) throw badArgument('maxScansPerSecond', 'a number over 0', rate);
  checkRegion(region);
  checkWorkerUrl(workerUrl);
}

/** A fault in the caller's code is reported as any other uncaught error is, and the gate goes on scanning. */
function guarded(call: () => void): void {
  try {
    call();
  } catch (error) {
    reportError(error);
  }
}

class CameraScan implements Camera {
  private readonly running = new AbortController();
  private readonly clock = new Clock();
  private readonly feed: Feed;
  private readonly scanner: VideoScanner;
  private readonly interval: number;
  private readonly patience: number;
  private isPaused = false;

  constructor(
    private readonly video: HTMLVideoElement,
    private readonly onRead: (found: Scanned) => void,
    private readonly options: CameraOptions,
  ) {
    const { charset, effort, forgetAfter, maxScansPerSecond = Infinity, workerUrl } = options;
    const { signal } = this.running;
    this.interval = 1000 / maxScansPerSecond;
    this.patience = options.forgetAfterMs ?? Math.max(FORGET_AFTER_MS, LEAST_SCANS * this.interval);
    const forgetAfterMs = forgetAfter === undefined ? this.patience : options.forgetAfterMs;
    this.scanner = new VideoScanner({ charset, effort, forgetAfter, forgetAfterMs }, signal, workerUrl);
    this.feed = new Feed(video, signal, (error) => this.report(error));
    scans.get(video)?.abort(new DOMException('another scan has started on this element', 'AbortError'));
    scans.set(video, this.running);
    options.signal?.addEventListener('abort', () => this.running.abort(options.signal?.reason), { signal });
  }

  async start(): Promise<void> {
    try {
      await Promise.all([this.feed.start(this.options.deviceId, this.options.facing ?? 'back'), this.scanner.ready]);
    } catch (error) {
      this.running.abort(error);
      throw this.running.signal.reason;
    }
    this.watch().catch((error) => this.report(error));
  }

  readonly stop = (): void => this.running.abort();

  readonly pause = (): void => {
    this.isPaused = true;
  };

  readonly resume = (): void => {
    if (this.isPaused) this.clock.limitBreak(Math.max(0, this.patience - GRACE_MILLISECONDS));
    this.isPaused = false;
  };

  readonly forget = (bytes?: Uint8Array): void => this.scanner.forget(bytes);

  get deviceId(): string {
    return this.feed.deviceId;
  }

  readonly switchTo = async (deviceId: string): Promise<void> => {
    if (typeof deviceId !== 'string' || !deviceId) throw badArgument('deviceId', 'one from listCameras()', deviceId);
    await this.feed.switchTo(deviceId).finally(() => this.clock.limitBreak(0));
  };

  get hasTorch(): boolean {
    return Boolean(capabilitiesOf(this.feed.preview.track).torch);
  }

  readonly setTorch = async (on: boolean): Promise<void> => {
    if (this.hasTorch) await adjust(this.feed.preview.track, 'torch', on);
    else if (on) throw new UnsupportedOperationException('this camera has no torch');
  };

  get zoom(): Camera['zoom'] {
    const { zoom } = capabilitiesOf(this.feed.preview.track);
    return zoom && zoom.max > zoom.min ? { min: zoom.min, max: zoom.max } : null;
  }

  readonly setZoom = async (value: number): Promise<void> => {
    const { zoom } = this;
    if (!zoom) throw new UnsupportedOperationException('this camera has no zoom');
    if (!(typeof value === 'number' && value >= zoom.min && value <= zoom.max))
      throw badArgument('the zoom', `a number from ${zoom.min} to ${zoom.max}`, value);
    await adjust(this.feed.preview.track, 'zoom', value);
  };

  private get isReading(): boolean {
    return !this.isPaused && !this.running.signal.aborted;
  }

  private async watch(): Promise<void> {
    const { video, options } = this;
    for await (const _ of newFrames(video, this.running.signal, this.interval)) {
      if (!this.isReading || !this.feed.hasPicture) continue;
      const scanned = await this.scanner.scan(video, this.clock.now(), options.region);
      if (scanned && this.isReading) guarded(() => options.onFrame?.(scanned.found, scanned.unread));
      for (const ticket of scanned?.found.filter(({ repeat }) => !repeat) ?? []) {
        // One that was read as the scan was paused is admitted after it.
        if (this.isReading) guarded(() => this.onRead(ticket));
        else this.forget(ticket.bytes);
      }
    }
  }

  private report(error: unknown): void {
    if (this.running.signal.aborted) return;
    if (!(error instanceof CameraException && error.reason === 'interrupted')) this.stop();
    guarded(() => (this.options.onError ?? reportError)(error));
  }
}

/** Opens a camera into a video element, and calls `onRead` once for each ticket shown to it. It ends any scan that was there. */
export async function scanCamera(
  video: HTMLVideoElement,
  onRead: (found: Scanned) => void,
  options: CameraOptions = {},
): Promise<Camera> {
  check(video, onRead, options);
  options.signal?.throwIfAborted();
  const scan = new CameraScan(video, onRead, options);
  await scan.start();
  return scan;
}
