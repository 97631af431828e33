import { encode, toDataURL, toSVG } from 'aztec-code';
import { BarcodeDetector, decodeImage } from 'aztec-code/browser';
import { outcome } from './rig.js';

const symbol = encode('Still', { layers: 9 });
const textsIn = (source, options) =>
  outcome(decodeImage(source, options).then((found) => found.map(({ text }) => text)));
const tinySvg = () =>
  new Blob([toSVG(symbol).replace(/ width="\S+" height="\S+"/, ' width="24" height="24"')], { type: 'image/svg+xml' });

export async function denseImage() {
  const image = Object.assign(new Image(), { srcset: `${toDataURL(symbol, { scale: 4, margin: 2 })} 8x` });
  await image.decode();
  return (await decodeImage(image)).map(({ text, corners }) => [text, Math.abs(corners[0].x - 1) < 0.2]);
}

export const tinyDrawing = () => textsIn(Object.assign(new Image(), { src: URL.createObjectURL(tinySvg()) }));

export const drawingAsBlob = () => textsIn(tinySvg(), { workerUrl: '/worker.js' });

export const noImage = () => textsIn(new Blob(['hello']));

export async function detector() {
  const detect = (source) =>
    outcome(new BarcodeDetector().detect(source).then((found) => found.map(({ rawValue }) => rawValue)));
  const image = document.createElementNS('http://www.w3.org/2000/svg', 'image');
  image.setAttribute('href', toDataURL(symbol));
  return {
    svgImage: await detect(image),
    empty: await detect(Object.assign(document.createElement('canvas'), { width: 0 })),
    unloaded: await detect(document.createElement('video')),
    invalid: await outcome((async () => new BarcodeDetector({ formats: ['aztec', 'qr'] }))()),
    unsupported: await new BarcodeDetector({ formats: ['qr_code'] }).detect(image),
  };
}
