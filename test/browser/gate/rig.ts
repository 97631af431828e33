// A gate's surroundings, inside the page: a canvas stands in for the camera.
import { encode, toImageData } from 'aztec-code';
import { scanCamera } from 'aztec-code/browser';

export const video = document.querySelector('video');
export const sleep = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));
export const outcome = (promise) => promise.catch((error) => `${error.reason ?? error.name}: ${error.message}`);

/** `holdClock` does not stop this one. */
const now = Date.now;

export async function until(isDone) {
  for (const end = now() + 20_000; !isDone(); await sleep(10))
    if (now() > end) throw new Error(`it never came to ${isDone}`);
}

export function ticket(text, scale = 4) {
  const { data, width, height } = toImageData(encode(text, { layers: 5 }), { scale });
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  canvas.getContext('2d').putImageData(new ImageData(data, width, height), 0, 0);
  return canvas;
}

/** A canvas that shows `tickets`, each as `[canvas, x, y, side?]`, under a `thumb`. */
export function film(perSecond = 30) {
  const canvas = Object.assign(document.createElement('canvas'), { width: 640, height: 360 });
  const context = canvas.getContext('2d');
  const scene = { canvas, tickets: [], thumb: null, zoom: 1 };
  const paint = () => {
    context.fillStyle = '#999';
    context.fillRect(0, 0, 640, 360);
    context.setTransform(scene.zoom, 0, 0, scene.zoom, 320 * (1 - scene.zoom), 180 * (1 - scene.zoom));
    for (const [picture, x, y, side = picture.width] of scene.tickets) context.drawImage(picture, x, y, side, side);
    context.resetTransform();
    context.fillStyle = '#c97';
    if (scene.thumb) context.fillRect(...scene.thumb);
  };
  paint();
  setInterval(paint, 1000 / perSecond);
  return scene;
}

/** Makes the film what each of these cameras sees. Returns the tracks that have been opened. */
export function plugIn(scene, cameras = [{ deviceId: 'only', facingMode: 'environment' }]) {
  const tracks = [];
  // As the standard has it, a camera tells of its zoom only if that was asked for.
  const capabilities = ({ facingMode, abilities: { zoom, ...abilities } = {} }, mayZoom) => ({
    facingMode: [facingMode],
    ...abilities,
    ...(mayZoom && { zoom }),
  });
  const mediaDevices = {
    getSupportedConstraints: () => ({ focusMode: true, pointsOfInterest: true }),
    enumerateDevices: async () =>
      cameras.map((camera) => ({
        kind: 'videoinput',
        label: '',
        ...camera,
        getCapabilities: () => capabilities(camera),
      })),
    async getUserMedia({ video: asked }) {
      const { deviceId, facingMode } = asked;
      const camera = cameras.find((each) =>
        deviceId ? each.deviceId === deviceId.exact : each.facingMode === facingMode.ideal,
      );
      if (!camera) throw new DOMException('', 'OverconstrainedError');
      scene.zoom = 1;
      const stream = scene.canvas.captureStream();
      const [track] = stream.getVideoTracks();
      let constraints = camera.isLikeChromium ? asked : {};
      const settings = { deviceId: camera.deviceId, facingMode: camera.facingMode };
      tracks.push(
        Object.assign(track, {
          getSettings: () => ({ ...settings }),
          getCapabilities: () => capabilities(camera, asked.zoom),
          getConstraints: () => constraints,
          applyConstraints: async (given) => {
            if (camera.isLikeChromium && given.width)
              throw new DOMException('Mixing ImageCapture and non-ImageCapture constraints', 'OverconstrainedError');
            constraints = given;
            Object.assign(settings, ...given.advanced.toReversed());
            scene.zoom = settings.zoom ?? 1;
          },
        }),
      );
      return stream;
    },
  };
  Object.defineProperty(navigator, 'mediaDevices', { value: mediaDevices, configurable: true });
  return tracks;
}

/** Starts a scan, and notes all that it reports. */
export async function openGate(options = {}) {
  const gate = { admitted: [], errors: [], scans: 0, found: [] };
  gate.camera = await scanCamera(video, ({ text }) => gate.admitted.push(text), {
    onError: (error) => gate.errors.push(`${error.reason ?? error.name}: ${error.message}`),
    onFrame: (found) => Object.assign(gate, { found, scans: gate.scans + 1 }),
    ...options,
  });
  gate.pass = (count) => {
    const end = gate.scans + count;
    return until(() => gate.scans >= end);
  };
  gate.sees = (count) => gate.pass(2).then(() => until(() => gate.found.length === count));
  return gate;
}

/** Sets the page's clock, which from then on moves only by `ahead`. */
export function holdClock() {
  const clock = { time: performance.now(), ahead: (milliseconds) => (clock.time += milliseconds) };
  performance.now = Date.now = () => clock.time;
  return clock;
}
