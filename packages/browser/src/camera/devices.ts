import { CameraException } from './exception.js';

export type Facing = 'back' | 'front';

export interface CameraInfo {
  deviceId: string;
  /** Empty until the page may use a camera. */
  label: string;
  facing?: Facing;
}

/** With those of the Image Capture standard, which TypeScript's types lack. */
interface Capabilities {
  facingMode?: string[];
  focusMode?: string[];
  torch?: boolean;
  zoom?: { min: number; max: number };
}

const FACING_MODES: Record<Facing, string> = { back: 'environment', front: 'user' };
/** Where a browser states no facing, a phone's label does. */
const LABELS: Record<Facing, RegExp> = { back: /\b(?:back|rear)\b/i, front: /\bfront\b/i };

export function capabilitiesOf(source: object): Capabilities {
  return (source as { getCapabilities?(): Capabilities }).getCapabilities?.() ?? {};
}

/** A camera by its id or else its facing, with the pixels that a rail ticket needs at arm's length. */
export function constraintsFor(deviceId?: string | null, facing: Facing = 'back'): MediaStreamConstraints {
  const which = deviceId ? { deviceId: { exact: deviceId } } : { facingMode: { ideal: FACING_MODES[facing] } };
  const focus = { focusMode: 'continuous' } as MediaTrackConstraintSet;
  return { audio: false, video: { ...which, width: { ideal: 1920 }, height: { ideal: 1080 }, advanced: [focus] } };
}

function mediaDevices(): MediaDevices {
  if (typeof globalThis.navigator?.mediaDevices?.getUserMedia === 'function') return navigator.mediaDevices;
  throw new CameraException(globalThis.isSecureContext === false ? 'insecure' : 'no-camera');
}

/** From the names that getUserMedia fails with, by the Media Capture standard. */
function toException(error: Error, { video }: MediaStreamConstraints): CameraException {
  if (['NotAllowedError', 'SecurityError'].includes(error.name)) return new CameraException('denied', error);
  if (!['NotFoundError', 'OverconstrainedError'].includes(error.name)) return new CameraException('busy', error);
  const outdated = 'no camera has this deviceId; browsers change them, so choose again from listCameras()';
  return new CameraException('no-camera', error, typeof video === 'object' && video.deviceId ? outdated : undefined);
}

export async function openCamera(constraints: MediaStreamConstraints): Promise<MediaStream> {
  const devices = mediaDevices();
  try {
    return await devices.getUserMedia(constraints);
  } catch (error) {
    throw error instanceof TypeError ? error : toException(error as Error, constraints);
  }
}

export function closeCamera(stream: MediaStream): void {
  for (const track of stream.getTracks()) track.stop();
}

/** The cameras of this device. Browsers give their ids and labels only once the page may use one. */
export async function listCameras(): Promise<CameraInfo[]> {
  const devices = (await mediaDevices().enumerateDevices()).filter(({ kind }) => kind === 'videoinput');
  return devices.map((device) => {
    const { deviceId, label } = device;
    const [mode] = capabilitiesOf(device).facingMode ?? [];
    const facing = (['back', 'front'] as const).find((way) =>
      mode ? mode === FACING_MODES[way] : LABELS[way].test(label),
    );
    return { deviceId, label, ...(facing && { facing }) };
  });
}

/** Whether it is known to have a fixed focus. A browser that knows of focus states none for such a lens. */
function cannotFocus(stream: MediaStream): boolean {
  const isKnown = 'focusMode' in (navigator.mediaDevices.getSupportedConstraints?.() ?? {});
  const { focusMode = isKnown ? [] : ['continuous'] } = capabilitiesOf(stream.getVideoTracks()[0]);
  return !focusMode.includes('continuous') && !focusMode.includes('single-shot');
}

/** Opens a camera that faces this way. A phone may offer its ultra-wide lens first, which cannot focus on a ticket. */
export async function openFacing(facing: Facing): Promise<MediaStream> {
  const first = await openCamera(constraintsFor(null, facing));
  if (!cannotFocus(first)) return first;
  const firstId = first.getVideoTracks()[0].getSettings().deviceId;
  const cameras = await listCameras().catch(() => []);
  const others = cameras.filter((camera) => camera.facing === facing && camera.deviceId !== firstId);
  if (others.length === 0) return first;
  // Most phones open only one camera at a time.
  closeCamera(first);
  for (const { deviceId } of others) {
    const stream = await openCamera(constraintsFor(deviceId)).catch(() => null);
    if (stream && !cannotFocus(stream)) return stream;
    if (stream) closeCamera(stream);
  }
  return openCamera(constraintsFor(firstId, facing));
}

/** Each call replaces all of a track's constraints, so the earlier ones are given again. */
export function adjust(track: MediaStreamTrack, name: 'torch' | 'zoom', value: boolean | number): Promise<void> {
  const { advanced = [], ...rest } = track.getConstraints();
  return track.applyConstraints({
    ...rest,
    advanced: [{ [name]: value }, ...advanced.filter((set) => !(name in set))],
  });
}
