import { CameraException } from './exception.js';

/** Which way a camera looks: away from the user, or at the user. */
export type Facing = 'back' | 'front';

/** One of the device's cameras. */
export interface CameraInfo {
  /** Names the camera to {@link scanCamera} and to `switchTo`. Browsers change it now and then, so do not store it. */
  deviceId: string;
  /** The camera's name. It is empty until the page may use a camera. */
  label: string;
  /** Which way it looks, if the browser tells. */
  facing?: Facing;
}

/** With those of the Image Capture standard, which TypeScript's types lack. */
interface Capabilities {
  facingMode?: string[];
  focusMode?: string[];
  /** The standard lists the states that the torch can have. Chromium says only whether there is one. */
  torch?: boolean | boolean[];
  zoom?: { min: number; max: number };
}

/** The camera to open: by its id, or else by its facing. */
export interface Choice {
  deviceId?: string | null;
  facing?: Facing;
  /** Zoom needs a wider permission, which is asked for only if this is set. */
  wantsZoom?: boolean;
}

const FACING_MODES: Record<Facing, string> = { back: 'environment', front: 'user' };
/** Where a browser states no facing, a phone's label does. */
const LABELS: Record<Facing, RegExp> = { back: /\b(?:back|rear)\b/i, front: /\bfront\b/i };

export function capabilitiesOf(source: object): Capabilities {
  return (source as { getCapabilities?(): Capabilities }).getCapabilities?.() ?? {};
}

/** It asks for the pixels that a rail ticket needs at arm's length. */
export function constraintsFor({ deviceId, facing = 'back', wantsZoom }: Choice): MediaStreamConstraints {
  const which = deviceId ? { deviceId: { exact: deviceId } } : { facingMode: { ideal: FACING_MODES[facing] } };
  const focus = { focusMode: 'continuous' } as MediaTrackConstraintSet;
  const size = { width: { ideal: 1920 }, height: { ideal: 1080 } };
  return { audio: false, video: { ...which, ...size, ...(wantsZoom && { zoom: true }), advanced: [focus] } };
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
export async function openFacing(facing: Facing, wantsZoom: boolean): Promise<MediaStream> {
  const open = (deviceId?: string): Promise<MediaStream> => openCamera(constraintsFor({ deviceId, facing, wantsZoom }));
  const first = await open();
  if (!cannotFocus(first)) return first;
  const firstId = first.getVideoTracks()[0].getSettings().deviceId;
  const cameras = await listCameras().catch(() => []);
  const others = cameras.filter((camera) => camera.facing === facing && camera.deviceId !== firstId);
  if (others.length === 0) return first;
  // Most phones open only one camera at a time.
  closeCamera(first);
  for (const { deviceId } of others) {
    const stream = await open(deviceId).catch(() => null);
    if (stream && !cannotFocus(stream)) return stream;
    if (stream) closeCamera(stream);
  }
  return open(firstId);
}
