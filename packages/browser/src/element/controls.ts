import { zoomOf } from '../camera/controls.js';
import { listCameras } from '../camera/devices.js';
import type { Camera } from '../camera/types.js';
import type { View } from './view.js';

/** Offers the torch, the zoom, the other cameras and focusing by a tap, as far as the device has them. */
export class Controls {
  private cameras: Awaited<ReturnType<typeof listCameras>> = [];
  private track: MediaStreamTrack | undefined;

  /**
   * @param signal Ends the scan, and takes the controls away.
   * @param onFailure Told of a change that the camera refused.
   */
  constructor(
    private readonly view: View,
    private readonly camera: Camera,
    private readonly isFrontWanted: boolean,
    private readonly signal: AbortSignal,
    onFailure: (error: unknown) => void,
  ) {
    const on = (target: Element, type: string, act: (event: MouseEvent) => Promise<void>): void =>
      target.addEventListener(type, (event) => act(event as MouseEvent).catch(onFailure), { signal });
    on(view.torch, 'click', () => this.toggleTorch());
    on(view.switcher, 'click', () => this.nextCamera());
    on(view.zoom, 'input', () => camera.setZoom(view.zoom.valueAsNumber));
    on(view.picture, 'click', (event) => this.focus(event));
    signal.addEventListener('abort', () => {
      for (const control of [view.torch, view.switcher, view.zoom]) control.hidden = true;
    });
    listCameras().then((cameras) => {
      this.cameras = cameras;
      this.refresh();
    }, onFailure);
    this.refresh();
  }

  /** The camera may have been changed through the element's `camera`, and the zoom by itself. So this runs for each frame. */
  refresh(): void {
    const { view, camera } = this;
    const [track] = (view.video.srcObject as MediaStream | null)?.getVideoTracks() ?? [];
    if (!track || this.signal.aborted) return;
    const { facingMode, torch } = track.getSettings() as MediaTrackSettings & { torch?: boolean };
    const listed = this.cameras.find(({ deviceId }) => deviceId === camera.deviceId)?.facing;
    view.isMirrored = facingMode ? facingMode === 'user' : listed ? listed === 'front' : this.isFrontWanted;
    view.switcher.hidden = this.cameras.length < 2;
    view.torch.hidden = !camera.hasTorch;
    if (torch !== undefined || track !== this.track) view.torch.setAttribute('aria-pressed', String(torch ?? false));
    const range = camera.zoom;
    view.zoom.hidden = !range;
    const isHeld = view.zoom.matches(':active, :focus-visible');
    if (range && (!isHeld || track !== this.track)) Object.assign(view.zoom, range, { value: zoomOf(track) });
    this.track = track;
  }

  private async toggleTorch(): Promise<void> {
    const isOn = this.view.torch.getAttribute('aria-pressed') !== 'true';
    await this.camera.setTorch(isOn);
    this.view.torch.setAttribute('aria-pressed', String(isOn));
  }

  /** One that cannot be opened, such as a laptop's infrared camera, is passed over. */
  private async nextCamera(): Promise<void> {
    const { camera, cameras } = this;
    const at = cameras.findIndex(({ deviceId }) => deviceId === camera.deviceId);
    const others = [...cameras.slice(at + 1), ...cameras.slice(0, Math.max(0, at))];
    for (const [i, { deviceId }] of others.entries()) {
      try {
        await camera.switchTo(deviceId);
        break;
      } catch (error) {
        if (i === others.length - 1) throw error;
      }
    }
    this.refresh();
  }

  private async focus(tap: MouseEvent): Promise<void> {
    const { pixels, shares } = this.view.placeOf(tap);
    if (await this.camera.focusAt(shares)) this.view.markFocus(pixels);
  }
}
