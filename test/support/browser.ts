import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { encode, toPNG } from 'aztec-code';
import { chromium } from 'playwright-core';
import sharp from 'sharp';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome'];
const QUIET = ['--disable-quic', '--disable-background-networking', '--disable-component-update', '--disable-sync'];

export const CAMERA_TEXT = 'From the camera';

function findChromium() {
  const paths = process.env.PATH.split(delimiter).flatMap((folder) => NAMES.map((name) => join(folder, name)));
  const path = process.env.CHROMIUM ?? paths.find(existsSync);
  if (!path) throw new Error('no Chromium on PATH; install it, or set CHROMIUM to its path');
  return path;
}

/** A Y4M video in which a tilted symbol comes into view after a second. */
async function cameraVideo() {
  const tilted = await sharp(toPNG(encode(CAMERA_TEXT)))
    .rotate(25, { background: '#999' })
    .blur(1)
    .png()
    .toBuffer();
  const grey = await sharp({ create: { width: 640, height: 480, channels: 3, background: '#999' } })
    .composite([{ input: tilted }])
    .removeAlpha()
    .greyscale()
    .raw()
    .toBuffer();
  const frame = (luma) => [Buffer.from('FRAME\n'), luma, Buffer.alloc(grey.length / 2, 128)];
  const frames = [...Array(10).fill(Buffer.alloc(grey.length, 150)), ...Array(20).fill(grey)];
  return Buffer.concat([Buffer.from('YUV4MPEG2 W640 H480 F10:1 Ip A1:1 C420jpeg\n'), ...frames.flatMap(frame)]);
}

/** Chromium, with its camera fed from a video file. */
export async function launch() {
  const folder = mkdtempSync(join(tmpdir(), 'aztec-browser-'));
  const video = join(folder, 'camera.y4m');
  writeFileSync(video, await cameraVideo());
  const camera = [
    '--use-fake-ui-for-media-stream',
    '--use-fake-device-for-media-stream',
    `--use-file-for-fake-video-capture=${video}`,
  ];
  const browser = await chromium.launch({ executablePath: findChromium(), args: [...QUIET, ...camera] });
  browser.on('disconnected', () => rmSync(folder, { recursive: true, force: true }));
  return browser;
}
