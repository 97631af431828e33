import { BrowserAztecCodeReader, decodeImage, listCameras, scanCamera } from 'aztec-code/browser';
import { film, holdClock, openGate, outcome, plugIn, sleep, ticket, until, video } from './rig.js';

const A = [ticket('A'), 40, 100];
const B = [ticket('B'), 240, 100];
export const PHONE = [
  { deviceId: 'wide', facingMode: 'environment', abilities: { focusMode: ['manual'] } },
  { deviceId: 'selfie', facingMode: 'user' },
  {
    deviceId: 'main',
    facingMode: 'environment',
    abilities: { focusMode: ['continuous'], torch: true, zoom: { min: 1, max: 8, step: 0.1 } },
  },
];

/** A gate that has just admitted ticket A. */
async function gateWithTicket(options, cameras) {
  const scene = Object.assign(film(60), { tickets: [A] });
  const tracks = plugIn(scene, cameras);
  const gate = await openGate(options);
  await gate.sees(1);
  return { scene, gate, tracks };
}

export async function thumb() {
  const clock = holdClock();
  const { scene, gate } = await gateWithTicket();
  scene.thumb = [30, 90, 130, 200];
  await gate.sees(0);
  for (let i = 0; i < 32; i++) await gate.pass(1).then(() => clock.ahead(100));
  scene.thumb = null;
  await gate.sees(1);
  return gate.admitted;
}

export async function shownAgain(milliseconds, frames) {
  const clock = holdClock();
  const { scene, gate } = await gateWithTicket();
  scene.tickets = [];
  await gate.sees(0);
  for (let i = 0; i < frames; i++) await gate.pass(1).then(() => clock.ahead(milliseconds / frames));
  scene.tickets = [A];
  await gate.sees(1);
  return gate.admitted;
}

export async function hiddenTab() {
  const clock = holdClock();
  const { gate } = await gateWithTicket();
  Object.defineProperty(document, 'hidden', { value: true, configurable: true });
  await sleep(300);
  clock.ahead(5000);
  delete document.hidden;
  await gate.sees(1);
  return gate.admitted;
}

export async function scannedTwice(isAtOnce) {
  const scene = film();
  const tracks = plugIn(scene);
  const first = outcome(openGate());
  if (!isAtOnce) await first;
  const second = await openGate();
  scene.tickets = [A];
  await second.sees(1);
  await second.pass(5);
  return [(await first).admitted ?? (await first), second.admitted, tracks.map(({ readyState }) => readyState)];
}

export async function disturbed(how) {
  const { scene, gate, tracks } = await gateWithTicket();
  const leave = () => dispatchEvent(new PageTransitionEvent('pagehide', { persisted: true }));
  ({ paused: () => video.pause(), detached: () => video.remove(), left: leave })[how]();
  await sleep(300);
  const meanwhile = tracks[0].readyState;
  if (how === 'detached') document.body.append(video);
  if (how === 'left') dispatchEvent(new PageTransitionEvent('pageshow', { persisted: true }));
  scene.tickets = [B];
  await until(() => gate.admitted.length === 2);
  return [gate.admitted, gate.errors, meanwhile];
}

export async function lost(how) {
  const { gate, tracks } = await gateWithTicket();
  if (how === 'stopped') tracks[0].stop();
  else video.srcObject = null;
  await until(() => gate.errors.length > 0);
  return [gate.errors, tracks[0].readyState];
}

export async function muted() {
  const { scene, gate, tracks } = await gateWithTicket();
  Object.defineProperty(tracks[0], 'muted', { value: true, configurable: true });
  await until(() => gate.errors.length > 0);
  delete tracks[0].muted;
  scene.tickets = [B];
  await until(() => gate.admitted.length === 2);
  return gate.errors;
}

export async function paused() {
  const clock = holdClock();
  const { scene, gate } = await gateWithTicket();
  gate.camera.pause();
  scene.tickets = [A, B];
  await sleep(400);
  clock.ahead(60_000);
  const meanwhile = [...gate.admitted, video.paused];
  gate.camera.resume();
  await gate.sees(2);
  const resumed = [...gate.admitted];
  gate.camera.forget(Uint8Array.of(65));
  await gate.pass(4);
  return [meanwhile, resumed, gate.admitted];
}

export async function pausedBetweenTwo() {
  const scene = film();
  plugIn(scene);
  const gate = await openGate({ onFrame: undefined });
  const push = gate.admitted.push.bind(gate.admitted);
  gate.admitted.push = (text) => push(text) === 1 && gate.camera.pause();
  scene.tickets = [A, B];
  await until(() => gate.admitted.length > 0);
  await sleep(300);
  const meanwhile = gate.admitted.length;
  gate.camera.resume();
  await until(() => gate.admitted.length > 1);
  return [meanwhile, [...gate.admitted].sort()];
}

export async function inRegion(region, style = {}) {
  Object.assign(video.style, { width: '200px', height: '360px' }, style);
  plugIn(Object.assign(film(), { tickets: [A, B] }));
  const gate = await openGate({ region });
  await until(() => gate.admitted.length > 0);
  await gate.pass(5);
  return gate.found.map(({ text, corners }) => [text, Math.round(corners[0].x), Math.round(corners[0].y)]).sort();
}

export async function lenses() {
  const clock = holdClock();
  const { gate, tracks } = await gateWithTicket({ zoom: true }, PHONE);
  const { camera } = gate;
  const state = () => [camera.deviceId, camera.hasTorch, camera.zoom];
  const first = state();
  await camera.setTorch(true);
  await camera.setZoom(3);
  const set = [tracks.at(-1).getConstraints().advanced, await outcome(camera.setZoom(9))];
  const switching = camera.switchTo('selfie');
  clock.ahead(5000);
  await switching;
  await gate.sees(1);
  const second = state();
  const refusal = await outcome(camera.switchTo('gone'));
  await gate.sees(1);
  const live = tracks.filter(({ readyState }) => readyState === 'live').length;
  return { first, set, second, refusal, last: camera.deviceId, live, admitted: gate.admitted };
}

export async function controls(abilities, options) {
  const { gate, tracks } = await gateWithTicket(options, [
    { deviceId: 'a', facingMode: 'environment', abilities, isLikeChromium: true },
  ]);
  const { camera } = gate;
  if (camera.zoom) await camera.setZoom(2);
  const couldFocus = await camera.focusAt({ x: 0.25, y: 0.5 });
  const { zoom, pointsOfInterest } = tracks[0].getSettings();
  return { hasTorch: camera.hasTorch, zoom, couldFocus, pointsOfInterest };
}

export async function withImage() {
  const reads = [];
  plugIn(Object.assign(film(), { tickets: [A, B] }));
  await scanCamera(video, (read) => reads.push(read), { withImage: true });
  await until(() => reads.length === 2);
  reads[0].image.close();
  return [reads[1].image.width, (await decodeImage(reads[1].image)).map(({ text }) => text)];
}

/** The ticket's core shows, but its data is noise until the camera zooms in. */
export async function autoZoom() {
  // From afar it has the right core, and nothing that can be repaired around it.
  const [sharp, spoilt] = [
    ticket('far'),
    ticket('another ticket, with other words and so many of them that it is full'),
  ];
  spoilt.getContext('2d').drawImage(sharp, 52, 52, 60, 60, 52, 52, 60, 60);
  const scene = film();
  Object.defineProperty(scene, 'tickets', {
    get: () => [[scene.zoom > 1 ? sharp : spoilt, 283, 143, 74]],
    configurable: true,
  });
  plugIn(scene, PHONE);
  const gate = await openGate({ autoZoom: true });
  await until(() => gate.admitted.length > 0);
  const closest = scene.zoom;
  Object.defineProperty(scene, 'tickets', { value: [] });
  await until(() => scene.zoom === 1);
  return [gate.admitted, closest];
}

export async function chosen(options) {
  plugIn(film(), PHONE);
  const facings = (await listCameras()).map(({ facing }) => facing);
  return [facings, await outcome(openGate(options).then(({ camera }) => camera.deviceId))];
}

export async function slowly() {
  const starts = [];
  plugIn(Object.assign(film(), { tickets: [A] }));
  await openGate({ maxScansPerSecond: 2, onFrame: () => starts.push(0) });
  await sleep(1200);
  return starts.length;
}

/** Where the ticket is read, and whether the frames of a second came through a canvas. */
export async function pixelPath(turn) {
  const Frame = VideoFrame;
  if (turn) {
    // As a phone's camera gives it: a part of a larger buffer, to be turned for display.
    const stored = Object.assign(document.createElement('canvas'), { width: 400, height: 700 });
    const context = stored.getContext('2d');
    context.translate(200, 340);
    context.rotate(-Math.PI / 2);
    if (turn.flip) context.scale(-1, 1);
    window.VideoFrame = function VideoFrame(source, init) {
      context.drawImage(source, -320, -180);
      const frame = new Frame(stored, { ...init, visibleRect: { x: 20, y: 20, width: 360, height: 640 } });
      return new Frame(frame, { ...init, ...turn });
    }.bind(null);
  }
  const { gate } = await gateWithTicket({ region: { x: 0, y: 0, width: 0.3, height: 1 } });
  let drawn = 0;
  const { getImageData } = OffscreenCanvasRenderingContext2D.prototype;
  OffscreenCanvasRenderingContext2D.prototype.getImageData = function (x, y, width, height) {
    drawn += Number(width > 100);
    return getImageData.call(this, x, y, width, height);
  };
  await gate.pass(10);
  const [{ corners, mirrored }] = gate.found;
  return { corner: [Math.round(corners[0].x), Math.round(corners[0].y)], mirrored, isCopied: drawn < 5 };
}

/** In a browser that does not say how a frame is turned, the first copy shows an earlier frame than the drawing. */
export function lateCopy() {
  const Frame = VideoFrame;
  const earlier = [film().canvas];
  delete Frame.prototype.rotation;
  window.VideoFrame = new Proxy(Frame, { construct: (_, [source, init]) => new Frame(earlier.pop() ?? source, init) });
  return pixelPath();
}

export async function workerAt(workerUrl) {
  const Own = Worker;
  const started = [];
  window.Worker = class extends Own {
    constructor(url) {
      super(url);
      started.push(url);
    }
  };
  const admitted = await outcome(gateWithTicket({ workerUrl }).then(({ gate }) => gate.admitted));
  return [admitted, started];
}

export async function readerAtTheEnd(source) {
  const scene = film();
  const stream = scene.canvas.captureStream();
  const reader = new BrowserAztecCodeReader();
  if (source === 'element') video.srcObject = stream;
  const result = outcome(
    source === 'element' ? reader.decodeFromVideoElement(video) : reader.decodeOnceFromStream(stream, video),
  );
  await until(() => video.currentTime > 0);
  stream.getVideoTracks()[0].stop();
  return Promise.race([result, sleep(10_000)]);
}

export async function withHiddenCanvas() {
  plugIn(Object.assign(film(), { tickets: [A] }));
  const gate = await openGate();
  await until(() => gate.admitted.length + gate.errors.length > 0);
  return [...gate.admitted, ...gate.errors];
}
