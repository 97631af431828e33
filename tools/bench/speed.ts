import { writeFileSync } from 'node:fs';
import { decode, decodeAll, encode, type PixelImage, toImageData, toPNG } from 'aztec-code';
import { decodeFile } from 'aztec-code/node';
import bwip from 'bwip-js';
import { ALL_SYMBOLS, readFileWithZxingWasm, readWithZxingWasm, writeBarcode, zxingJs } from '../peers.js';
import { renderFrame, toSharp } from '../scenes/frames.js';
import { Random } from '../scenes/random.js';
import { ratioChart } from './chart.js';
import { figure, type Job, printTable, race } from './measure.js';

type Jobs = Record<string, Record<string, Job>>;

const US = 'aztec-code';
const random = new Random('speed');
const text = (length: number, characters: string): string =>
  Array.from({ length }, () => random.pick(characters)).join('');
const several = (make: () => string | Uint8Array): Buffer[] => Array.from({ length: 32 }, () => Buffer.from(make()));
const PAYLOADS = {
  'ticket id': several(() => `Ticket#${text(12, '0123456789')}`),
  'boarding pass': several(() => text(150, 'ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789  ')),
  '500 bytes': several(() => random.bytes(500)),
  '1,000 bytes': several(() => random.bytes(1000)),
};

function writeJobs(): Jobs {
  const matrix: Jobs = {};
  const png: Jobs = {};
  for (const [name, list] of Object.entries(PAYLOADS)) {
    const at = (run: number): Buffer => list[run % list.length];
    const forBwip = (run: number) => ({
      bcid: 'azteccode',
      text: at(run).toString('latin1'),
      binarytext: true,
      scale: 2,
    });
    matrix[`Write matrix, ${name}`] = {
      [US]: (run) => encode(at(run)),
      '@zxing/library': (run) => zxingJs.AztecEncoder.encode(at(run), 33, 0),
      'bwip-js': (run) => bwip.raw(forBwip(run)),
    };
    // All three draw 4 pixels per module.
    png[`Write PNG, ${name}`] = {
      [US]: (run) => toPNG(encode(at(run)), { scale: 4, margin: 0 }),
      'zxing-wasm': (run) => writeBarcode(at(run), { format: 'Aztec', scale: 4 }),
      'bwip-js': (run) => bwip.toBuffer(forBwip(run)),
    };
  }
  return { ...matrix, ...png };
}

/** Each of our calls beside the peer's that does as much. A call gives the first symbol that it found. */
const CALLS: Record<string, (image: PixelImage) => Promise<Job[]>> = {
  decode: async (image) => [() => decode(image), async () => (await readWithZxingWasm(image))[0]],
  decodeAll: async (image) => [() => decodeAll(image)[0], async () => (await readWithZxingWasm(image, ALL_SYMBOLS))[0]],
  decodeFile: async (image) => {
    const jpeg = await toSharp(image).jpeg({ quality: 85 }).toBuffer();
    return [async () => (await decodeFile(jpeg))[0], async () => (await readFileWithZxingWasm(jpeg))[0]];
  },
};

async function readJobs(): Promise<Jobs> {
  const [[id], [pass], [rail]] = Object.values(PAYLOADS);
  const frames = {
    '640×480': await renderFrame(640, 480, pass, 4),
    '1280×720': await renderFrame(1280, 720, rail, 5),
    '4000×3000': await renderFrame(4000, 3000, rail, 14),
    '1280×720, no symbol': await renderFrame(1280, 720, undefined, 5),
  };
  const clean = {
    'clean ticket id': toImageData(encode(id), { margin: 0 }),
    'clean 500 bytes': toImageData(encode(rail), { scale: 4, margin: 0 }),
  };
  const jobs: Jobs = {};
  for (const [call, prepare] of Object.entries(CALLS)) {
    for (const [name, image] of Object.entries(call === 'decode' ? { ...clean, ...frames } : frames)) {
      const [ours, theirs] = (await prepare(image)).map(
        (read): Job =>
          async (run) => {
            if (Boolean(await read(run)) === name.endsWith('no symbol')) throw new Error(`a reader got ${name} wrong`);
          },
      );
      jobs[`${call}, ${name}`] = { [US]: ours, 'zxing-wasm': theirs };
    }
  }
  return jobs;
}

/** Times writing and reading beside the peers, and draws docs/speed.svg. */
export async function speed(): Promise<void> {
  const rows: { job: string; ours: number; peer: string; theirs: number; ratio: number }[] = [];
  for (const [job, contenders] of Object.entries({ ...writeJobs(), ...(await readJobs()) })) {
    const { [US]: ours, ...peers } = await race(contenders);
    const [[peer, theirs]] = Object.entries(peers).sort((a, b) => a[1] - b[1]);
    rows.push({ job, ours, peer, theirs, ratio: theirs / ours });
  }
  printTable(
    ['Job', `${US}, µs`, 'Fastest peer', 'Peer, µs', 'Ratio'],
    rows.map(({ job, ours, peer, theirs, ratio }) => [job, figure(ours), peer, figure(theirs), `${figure(ratio)}×`]),
  );
  writeFileSync('docs/speed.svg', ratioChart(rows));
}
