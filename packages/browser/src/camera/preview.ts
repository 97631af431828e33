import { play } from '../video/playback.js';
import { closeCamera } from './devices.js';

/** A stream that plays in an element until it is closed. */
export class Preview {
  readonly track: MediaStreamTrack;
  private readonly closing = new AbortController();

  constructor(
    private readonly video: HTMLVideoElement,
    private readonly stream: MediaStream,
  ) {
    [this.track] = stream.getVideoTracks();
    video.srcObject = stream;
    // Browsers pause an element that is moved in the page, as frameworks do.
    video.addEventListener('pause', () => this.keepPlaying(), { signal: this.closing.signal });
  }

  /** Whether the element still has this stream. */
  get isShown(): boolean {
    return this.video.srcObject === this.stream;
  }

  /** Settles once it plays. A start that a pause has cut short is no failure, since it plays again. */
  async started(): Promise<void> {
    await play(this.video).catch((error) => error.name === 'AbortError' || Promise.reject(error));
  }

  keepPlaying(): void {
    if (this.isShown && this.video.paused && this.track?.readyState === 'live') this.video.play().catch(() => {});
  }

  /** Releases the camera. */
  close(): void {
    this.closing.abort();
    closeCamera(this.stream);
    if (this.isShown) this.video.srcObject = null;
  }
}
