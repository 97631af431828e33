import type { PixelFormat, PixelImage } from '@aztec-code/aztec';
import { canReadCanvas, Grabber } from './canvas.js';
import type { Grabbed } from './grabbed.js';

/** Not every browser states how a frame is turned for display. */
type TurnedFrame = VideoFrame & { rotation?: number; flip?: boolean };

const FORMATS: Record<string, PixelFormat> = {
  I420: 'yuv',
  I420A: 'yuv',
  I422: 'yuv',
  I444: 'yuv',
  NV12: 'yuv',
  RGBA: 'rgba',
  RGBX: 'rgba',
  BGRA: 'bgra',
  BGRX: 'bgra',
};
/** Where it is not stated, a copy is compared with a drawing this often, at so many pixels each way. */
const TRUST_MILLISECONDS = 2000;
const SAMPLES = 24;
/** Video's levels run from 16 to 235, and its grey is not green. */
const MAX_DIFFERENCE = 48;
const MAX_UNLIKE_SHARE = 0.02;
/** A video may move on between the copy and the drawing, so copies are given up only after so many failures in a row. */
const MAX_FAILURES = 3;

/** A frame's visible pixels as they are stored, and how they lie in a display of this size. */
async function copyOf(frame: TurnedFrame, across: number, down: number): Promise<Grabbed | null> {
  const format = FORMATS[frame.format ?? ''];
  if (!format || !frame.visibleRect) return null;
  const { width, height } = frame.visibleRect;
  const data = new Uint8Array(frame.allocationSize());
  const [{ offset, stride }] = await frame.copyTo(data);
  const { rotation = 0, flip = false } = frame;
  const [unturnedAcross, unturnedDown] = rotation % 180 ? [down, across] : [across, down];
  const toSource = new DOMMatrix()
    .translate(across / 2, down / 2)
    .scale(flip ? -1 : 1, 1)
    .rotate(rotation)
    .scale(unturnedAcross / width, unturnedDown / height)
    .translate(-width / 2, -height / 2);
  return { image: { data: data.subarray(offset), width, height, stride, format }, toSource };
}

function levelAt(
  { data, width, height, format, stride = 4 * width }: PixelImage,
  across: number,
  down: number,
): number {
  const [x, y] = [Math.floor(across * width), Math.floor(down * height)];
  const at = y * stride + 4 * x;
  return format === 'yuv' ? data[y * stride + x] : (data[at] + 2 * data[at + 1] + data[at + 2]) / 4;
}

function isAlike(a: PixelImage, b: PixelImage): boolean {
  let unlike = 0;
  for (let i = 0; i < SAMPLES ** 2; i++) {
    const [across, down] = [i % SAMPLES, Math.floor(i / SAMPLES)].map((step) => (step + 0.5) / SAMPLES);
    unlike += Number(Math.abs(levelAt(a, across, down) - levelAt(b, across, down)) > MAX_DIFFERENCE);
  }
  return a.width === b.width && unlike <= MAX_UNLIKE_SHARE * SAMPLES ** 2;
}

/** Takes a video's pixels by `VideoFrame.copyTo`, which spares the main thread, or else through a canvas. */
export class FrameGrabber {
  readonly canvas = new Grabber();
  private trust = { size: '', until: 0, isTrusted: false };
  private failures = 0;

  async grab(video: HTMLVideoElement): Promise<Grabbed> {
    // A browser may lack the class, or fail at any step for a kind of frame.
    return (await this.copy(video).catch(() => null)) ?? this.canvas.grab(video);
  }

  private async copy(video: HTMLVideoElement): Promise<Grabbed | null> {
    const { videoWidth, videoHeight } = video;
    const size = `${videoWidth} ${videoHeight}`;
    const isJudged = this.trust.size === size && performance.now() < this.trust.until;
    if (isJudged && !this.trust.isTrusted) return null;
    const frame: TurnedFrame = new VideoFrame(video, { timestamp: 0 });
    try {
      if (isJudged || 'rotation' in frame) return await copyOf(frame, videoWidth, videoHeight);
      const until = performance.now() + TRUST_MILLISECONDS;
      // It counts as failed until it has passed, since any step may throw.
      if (++this.failures >= MAX_FAILURES) this.trust = { size, until, isTrusted: false };
      const drawn = canReadCanvas() ? this.canvas.grab(video) : null;
      const copied = await copyOf(frame, videoWidth, videoHeight);
      if (copied && (!drawn || isAlike(copied.image, drawn.image))) {
        this.trust = { size, until, isTrusted: true };
        this.failures = 0;
      }
      return drawn ?? copied;
    } finally {
      frame.close();
    }
  }
}
