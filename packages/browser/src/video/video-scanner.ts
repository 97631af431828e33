import type { Scanned, ScannerOptions, Unread } from '@aztec-code/aztec';
import { checkForgotten } from '@aztec-code/aztec/internal';
import { Engine } from '../engine.js';
import { inPixels, inSource } from '../pixels/grabbed.js';
import { FrameGrabber } from '../pixels/video-frame.js';
import { regionIn, type ViewRegion } from './region.js';

/** A `Scanner` for a video element, in a worker if there can be one. */
export class VideoScanner {
  private readonly engine: Engine;
  private readonly grabber = new FrameGrabber();

  /** @param signal Ends its worker. */
  constructor(
    private readonly options: ScannerOptions,
    private readonly signal: AbortSignal,
    workerUrl?: string | URL,
  ) {
    this.engine = new Engine(workerUrl);
    signal.addEventListener('abort', () => this.engine.close());
  }

  get ready(): Promise<unknown> {
    return this.engine.ready;
  }

  /**
   * What the present frame shows, or null if the scan has ended meanwhile.
   * @param still The frame, if the caller has taken it already.
   */
  async scan(
    video: HTMLVideoElement,
    time?: number,
    view?: ViewRegion,
    still?: ImageBitmap,
  ): Promise<{ found: Scanned[]; unread: Unread[] } | null> {
    try {
      const wanted = regionIn(video, view);
      const grabbed = still ? this.grabber.canvas.grab(still) : await this.grabber.grab(video);
      const frame = { time, region: wanted && inPixels(grabbed, wanted) };
      const { symbols, unread } = await this.engine.run({
        kind: 'frame',
        image: grabbed.image,
        options: this.options,
        frame,
      });
      if (this.signal.aborted) return null;
      return {
        found: symbols.map((symbol) => inSource(grabbed, symbol as Scanned)),
        unread: unread.map((seen) => inSource(grabbed, seen)),
      };
    } catch (error) {
      if (this.signal.aborted) return null;
      throw error;
    }
  }

  forget(bytes?: Uint8Array): void {
    // An error keeps its class only on this thread, so the argument is checked here.
    checkForgotten(bytes);
    // If the worker has failed, the next frame says so.
    this.engine.run({ kind: 'forget', bytes }).catch(() => {});
  }
}
