import { encode, toDataURL, toSVG } from 'aztec-code';
import { BarcodeDetector, decodeImage } from 'aztec-code/browser';
import { outcome, ticket } from './rig.js';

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

export async function jpegWithoutEnd(share) {
  const canvas = Object.assign(document.createElement('canvas'), { width: 200, height: 900 });
  const context = canvas.getContext('2d');
  for (const [i, text] of ['Top', 'Bottom'].entries()) context.drawImage(ticket(text), 10, 10 + 700 * i);
  const jpeg = await new Promise((resolve) => canvas.toBlob(resolve, 'image/jpeg'));
  const warnings = [];
  return [
    await textsIn(jpeg.slice(0, share * jpeg.size - 2), { onWarning: (message) => warnings.push(message) }),
    warnings,
  ];
}

export const pdfAsImage = () => textsIn(new Blob(['%PDF-1.7']));

export const abortedImage = () => textsIn(tinySvg(), { signal: AbortSignal.timeout(0) });

export async function crowdedImage() {
  const canvas = Object.assign(document.createElement('canvas'), { width: 1000, height: 1000 });
  const context = canvas.getContext('2d');
  const whole = ticket('a', 2);
  for (let i = 0; i < 31 * 31; i++)
    context.drawImage(whole, 25, 25, 32, 32, 32 * (i % 31), 32 * Math.floor(i / 31), 32, 32);
  const warnings = [];
  await decodeImage(canvas, { onWarning: (message) => warnings.push(message) });
  return warnings;
}
