import type { Point, Scanned, Unread } from '@aztec-code/aztec';
import { checkBoolean, checkScannerOptions } from '@aztec-code/aztec/internal';
import { UnsupportedOperationException } from '@aztec-code/core';
import { badArgument } from '@aztec-code/core/internal';
import { checkUrl } from '../start-worker.js';
import { newFrames } from '../video/new-frames.js';
import { checkRegion, regionIn } from '../video/region.js';
import { VideoScanner } from '../video/video-scanner.js';
import { AutoZoom } from './auto-zoom.js';
import { Clock } from './clock.js';
import { adjust, focusAt, hasTorch, zoomOf, zoomRangeOf } from './controls.js';
import { CameraException } from './exception.js';
import { Feed } from './feed.js';
import type { Camera, CameraOptions, CameraRead } from './types.js';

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
  checkScannerOptions(options);
  for (const name of ['zoom', 'autoZoom', 'withImage'] as const) checkBoolean(name, options[name], false);
  const { facing = 'back', maxScansPerSecond: rate = 1, region, workerUrl } = options;
  if (facing !== 'back' && facing !== 'front') throw badArgument('facing', "'back' or 'front'", facing);
  if (!(typeof rate === 'number' && rate > 0)) throw badArgument('maxScansPerSecond', 'a number over 0', rate);
  checkRegion(region);
  checkUrl('workerUrl', workerUrl);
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
  private readonly autoZoom = new AutoZoom();
  private readonly feed: Feed;
  private readonly scanner: VideoScanner;
  private readonly interval: number;
  private readonly patience: number;
  private isPaused = false;

  constructor(
    private readonly video: HTMLVideoElement,
    private readonly onRead: (found: CameraRead) => void,
    private readonly options: CameraOptions,
  ) {
    const { charset, effort, forgetAfter, maxScansPerSecond = Infinity, workerUrl } = options;
    const { signal } = this.running;
    this.interval = 1000 / maxScansPerSecond;
    this.patience = options.forgetAfterMs ?? Math.max(FORGET_AFTER_MS, LEAST_SCANS * this.interval);
    const forgetAfterMs = forgetAfter === undefined ? this.patience : options.forgetAfterMs;
    this.scanner = new VideoScanner({ charset, effort, forgetAfter, forgetAfterMs }, signal, workerUrl);
    this.feed = new Feed(video, signal, (error) => this.report(error), Boolean(options.zoom || options.autoZoom));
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
    this.autoZoom.reset();
    await this.feed.switchTo(deviceId).finally(() => this.clock.limitBreak(0));
  };

  get hasTorch(): boolean {
    return hasTorch(this.feed.preview.track);
  }

  readonly setTorch = async (on: boolean): Promise<void> => {
    if (this.hasTorch) await adjust(this.feed.preview.track, { torch: on });
    else if (on) throw new UnsupportedOperationException('this camera has no torch');
  };

  get zoom(): Camera['zoom'] {
    return zoomRangeOf(this.feed.preview.track);
  }

  readonly setZoom = async (value: number): Promise<void> => {
    const { zoom } = this;
    if (!zoom) throw new UnsupportedOperationException('this camera has no zoom');
    if (!(typeof value === 'number' && value >= zoom.min && value <= zoom.max))
      throw badArgument('the zoom', `a number from ${zoom.min} to ${zoom.max}`, value);
    this.autoZoom.reset();
    await adjust(this.feed.preview.track, { zoom: value });
  };

  readonly focusAt = async (point: Point): Promise<boolean> => {
    if (![point?.x, point?.y].every((share) => typeof share === 'number' && share >= 0 && share <= 1))
      throw badArgument('the point', '{ x, y } as shares of the frame, from 0 to 1', point);
    return focusAt(this.feed.preview.track, point);
  };

  private get isReading(): boolean {
    return !this.isPaused && !this.running.signal.aborted;
  }

  private async watch(): Promise<void> {
    const { video, options } = this;
    for await (const _ of newFrames(video, this.running.signal, this.interval)) {
      if (!this.isReading || !this.feed.hasPicture) continue;
      // The video moves on during a scan, so a frame that is to be handed out is taken first.
      const still = options.withImage ? await createImageBitmap(video) : undefined;
      await this.scanFrame(still).finally(() => still?.close());
    }
  }

  private async scanFrame(still: ImageBitmap | undefined): Promise<void> {
    const { video, options } = this;
    const time = this.clock.now();
    const scanned = await this.scanner.scan(video, time, options.region, still);
    if (!scanned) return;
    const { found, unread } = scanned;
    if (this.isReading) guarded(() => options.onFrame?.(found, unread));
    for (const ticket of found.filter(({ repeat }) => !repeat)) {
      const read = still ? { ...ticket, image: await createImageBitmap(still) } : ticket;
      // One that was read as the scan was paused is admitted after it.
      if (this.isReading) guarded(() => this.onRead(read));
      else this.forget(ticket.bytes);
    }
    if (options.autoZoom && this.isReading) await this.followWithZoom(time, found, unread);
  }

  private async followWithZoom(time: number, found: Scanned[], unread: Unread[]): Promise<void> {
    const { video, zoom: range } = this;
    if (!range) return;
    const { track } = this.feed.preview;
    const [width, height, now] = [video.videoWidth, video.videoHeight, zoomOf(track) || 1];
    const view = regionIn(video, this.options.region) ?? { x: 0, y: 0, width, height };
    const centre = { x: width / 2, y: height / 2 };
    const step = this.autoZoom.next(time, { reads: found.length, unread, view, centre, room: range.max / now });
    // A camera that refuses still scans.
    if (step !== 1)
      await adjust(track, { zoom: Math.max(range.min, Math.min(range.max, now * step)) }).catch(() =>
        this.autoZoom.reset(),
      );
  }

  private report(error: unknown): void {
    if (this.running.signal.aborted) return;
    if (!(error instanceof CameraException && error.reason === 'interrupted')) this.stop();
    guarded(() => (this.options.onError ?? reportError)(error));
  }
}

/**
 * Opens a camera into a video element, and calls `onRead` once each time that a ticket is shown to it. It ends any scan
 * that the element had. It draws nothing; for a finished view, use `<aztec-scanner>`.
 *
 * @throws {@link CameraException} if the camera cannot be opened.
 */
export async function scanCamera(
  video: HTMLVideoElement,
  onRead: (found: CameraRead) => void,
  options: CameraOptions = {},
): Promise<Camera> {
  check(video, onRead, options);
  options.signal?.throwIfAborted();
  const scan = new CameraScan(video, onRead, options);
  await scan.start();
  return scan;
}
