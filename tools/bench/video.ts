import { encode, type PixelImage, Scanner, toImageData } from 'aztec-code';
import { ALL_SYMBOLS, readWithZxingWasm } from '../peers.js';
import { CLIP_KINDS, renderClip } from '../scenes/clips.js';
import { renderFrame } from '../scenes/frames.js';
import { Random } from '../scenes/random.js';
import { fastEffort } from './fast-effort.js';
import { MEGABYTE, settledBytes } from './held.js';
import { figure, printTable } from './measure.js';

const mean = (values: number[]): number => values.reduce((a, b) => a + b) / values.length;

async function time(): Promise<void> {
  const rows: string[][] = [];
  for (const payload of [new Random('video').bytes(300), undefined]) {
    const frame = await renderFrame(1280, 720, payload, 5);
    const scanner = new Scanner();
    const [ours, theirs]: number[][] = [[], []];
    for (let i = 0; i < 600; i++) {
      const start = performance.now();
      scanner.scan(frame);
      const middle = performance.now();
      await readWithZxingWasm(frame, ALL_SYMBOLS);
      ours.push(middle - start);
      theirs.push(performance.now() - middle);
    }
    const slow = [...ours].sort((a, b) => a - b)[Math.floor(0.99 * ours.length)];
    const shares = [mean(ours), slow].map((ms) => `${figure(ms / mean(theirs))}×`);
    rows.push([payload ? 'With a symbol' : 'With none', figure(mean(ours)), ...shares]);
  }
  printTable(['600 frames of 1280×720', 'Mean, ms', "Over zxing-wasm's mean", '99th percentile over it'], rows);
}

async function memory(): Promise<void> {
  const frames: PixelImage[] = [];
  for (let i = 0; i < 12; i++) frames.push(...(await renderClip(i)).frames.map(({ image }) => image));
  const scanner = new Scanner();
  const held: string[] = [];
  const clean = (turn: number): PixelImage => toImageData(encode(`Ticket#${turn}`), { scale: 3 });
  for (let turn = 1; turn <= 1e5; turn++) {
    scanner.scan(turn % 2000 < frames.length ? frames[turn % 2000] : clean(turn >> 2));
    if (turn === 1e4 || turn === 1e5) held.push(((await settledBytes()) / MEGABYTE).toFixed(1));
  }
  printTable(['Memory held, MB', 'After a tenth', 'At the end'], [['100,000 frames', ...held]]);
}

/** Fails if a payload is returned for a frame that does not hold it. */
async function swaps(count = '150'): Promise<void> {
  const rows = CLIP_KINDS.map((kind) => ({ kind, clips: 0, reads: 0, stacked: 0, wrong: 0 }));
  for (let index = 0; index < Number(count); index++) {
    const { kind, frames } = await renderClip(index);
    const row = rows[CLIP_KINDS.indexOf(kind)];
    const scanner = new Scanner();
    row.clips++;
    for (const { image, texts } of frames) {
      for (const found of scanner.scan(image)) {
        row.reads++;
        if (found.frames > 1) row.stacked++;
        if (!texts.includes(found.text)) row.wrong++;
      }
    }
  }
  printTable(['The ticket', 'Clips', 'Reads', 'From several frames', 'Not in the frame'], rows.map(Object.values));
  if (rows.some(({ wrong }) => wrong > 0)) process.exitCode = 1;
}

/** `Scanner`: its time beside the peer's and at the fast effort, its memory, and what it returns as tickets come and go. */
export async function video(wanted?: string, count?: string): Promise<void> {
  for (const [name, part] of Object.entries({ time, fast: fastEffort, memory, swaps }))
    if (!wanted || wanted === name) await part(count);
}
