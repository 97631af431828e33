import { type Camera, listCameras } from 'aztec-code/browser';
import { element } from './page.js';

/** Shows the torch, the zoom and the choice of camera, as far as the device has them. */
export async function offerControls(
  camera: Camera,
  signal: AbortSignal,
  onTrouble: (error: unknown) => void,
): Promise<void> {
  const torch = element('torch');
  const zoom = element<HTMLInputElement>('zoom');
  const choice = element<HTMLSelectElement>('cameras');
  const cameras = await listCameras();

  function refresh(): void {
    torch.hidden = !camera.hasTorch;
    torch.ariaPressed = 'false';
    element('zooming').hidden = !camera.zoom;
    if (camera.zoom) Object.assign(zoom, camera.zoom, { value: 1 });
    choice.value = camera.deviceId;
    const facing = cameras.find(({ deviceId }) => deviceId === camera.deviceId)?.facing;
    element('live').classList.toggle('mirrored', facing === 'front');
  }

  async function toggleTorch(): Promise<void> {
    const on = torch.ariaPressed !== 'true';
    await camera.setTorch(on);
    torch.ariaPressed = String(on);
  }

  choice.replaceChildren(...cameras.map(({ deviceId, label }, i) => new Option(label || `Camera ${i + 1}`, deviceId)));
  choice.hidden = cameras.length < 2;
  refresh();
  torch.addEventListener('click', () => toggleTorch().catch(onTrouble), { signal });
  zoom.addEventListener('input', () => camera.setZoom(zoom.valueAsNumber).catch(onTrouble), { signal });
  choice.addEventListener('change', () => camera.switchTo(choice.value).catch(onTrouble).finally(refresh), { signal });
  signal.addEventListener('abort', () => {
    for (const control of [torch, choice, element('zooming')]) control.hidden = true;
  });
}
