import { closeCamera, constraintsFor, type Facing, openCamera, openFacing } from './devices.js';
import { CameraException } from './exception.js';
import { Preview } from './preview.js';

/** The feed is checked this often, since a track that the page itself stops sends no event. */
const CHECK_MILLISECONDS = 250;
/** Cameras are muted for a moment as they start or turn, so only this many checks in a row are an interruption. */
const INTERRUPTED_CHECKS = 8;

/** The camera of one element. It goes on through pauses and the Back button, and reports what it cannot mend. */
export class Feed {
  /** The latest camera's. It is closed while another opens, and while the page is left. */
  preview!: Preview;
  private isOpen = false;
  private idleChecks = 0;
  private queue: Promise<unknown> = Promise.resolve();

  /** @param signal Releases the camera for good. */
  constructor(
    private readonly video: HTMLVideoElement,
    private readonly signal: AbortSignal,
    private readonly onTrouble: (error: unknown) => void,
    private readonly wantsZoom: boolean,
  ) {
    signal.addEventListener('abort', () => this.close());
  }

  get deviceId(): string {
    return this.preview.track.getSettings().deviceId ?? '';
  }

  get hasPicture(): boolean {
    return this.isOpen && !this.preview.track.muted && !this.video.paused;
  }

  async start(deviceId: string | undefined, facing: Facing): Promise<void> {
    const { signal, wantsZoom } = this;
    await this.show(
      await (deviceId ? openCamera(constraintsFor({ deviceId, wantsZoom })) : openFacing(facing, wantsZoom)),
    );
    const timer = setInterval(() => this.check(), CHECK_MILLISECONDS);
    signal.addEventListener('abort', () => clearInterval(timer));
    let left: string | undefined;
    const leave = (): void => {
      left = this.deviceId;
      this.close();
    };
    const comeBack = (): void => {
      if (left !== undefined) this.inTurn(() => this.open(left, facing)).catch(this.onTrouble);
    };
    addEventListener('pagehide', leave, { signal });
    addEventListener('pageshow', comeBack, { signal });
  }

  /** If that camera cannot be opened, this rejects and the last one goes on. */
  switchTo(deviceId: string): Promise<void> {
    return this.inTurn(async () => {
      const before = this.deviceId;
      try {
        await this.open(deviceId);
      } catch (error) {
        if (!this.signal.aborted) await this.open(before).catch(this.onTrouble);
        throw error;
      }
    });
  }

  private inTurn(job: () => Promise<void>): Promise<void> {
    const done = this.queue.then(job);
    this.queue = done.catch(() => {});
    return done;
  }

  /** Most phones open only one camera at a time. */
  private async open(deviceId: string | undefined, facing?: Facing): Promise<void> {
    this.signal.throwIfAborted();
    this.close();
    await this.show(await openCamera(constraintsFor({ deviceId, facing, wantsZoom: this.wantsZoom })));
  }

  private async show(stream: MediaStream): Promise<void> {
    if (this.signal.aborted) closeCamera(stream);
    this.signal.throwIfAborted();
    this.preview = new Preview(this.video, stream);
    this.preview.track.addEventListener('ended', () => this.check(true), { signal: this.signal });
    await this.preview.started();
    this.signal.throwIfAborted();
    this.isOpen = true;
  }

  private close(): void {
    this.isOpen = false;
    this.preview?.close();
  }

  private check(hasEnded = false): void {
    if (!this.isOpen) return;
    const { track, isShown } = this.preview;
    if (hasEnded || track.readyState === 'ended') this.onTrouble(new CameraException('ended'));
    else if (!isShown)
      this.onTrouble(new CameraException('ended', undefined, "the video element's source was changed"));
    else if (!document.hidden) {
      this.preview.keepPlaying();
      this.idleChecks = this.hasPicture ? 0 : this.idleChecks + 1;
      const message = track.muted ? undefined : 'the browser does not let the video element play';
      if (this.idleChecks === INTERRUPTED_CHECKS)
        this.onTrouble(new CameraException('interrupted', undefined, message));
    }
  }
}
