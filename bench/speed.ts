import { writeFileSync } from 'node:fs';
import { decode, type Effort, encode, type PixelImage, toImageData, toPNG } from 'aztec-code';
import bwip from 'bwip-js';
import { ratioChart } from './chart.js';
import { figure, type Job, printTable, race } from './measure.js';
import { readWithZxingWasm, writeBarcode, zxingJs } from './peers.js';
import { renderFrame } from './scenes/frames.js';
import { Random } from './scenes/random.js';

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

function readJob(image: PixelImage, hasSymbol: boolean, effort?: Effort): Record<string, Job> {
  const expect = (found: unknown): void => {
    if (Boolean(found) !== hasSymbol) throw new Error(`a reader got the ${image.width}×${image.height} image wrong`);
  };
  return {
    [US]: () => expect(decode(image, { effort })),
    'zxing-wasm': async () => expect((await readWithZxingWasm(image))[0]),
  };
}

async function readJobs(): Promise<Jobs> {
  const [[id], [pass], [rail]] = Object.values(PAYLOADS);
  const empty = await renderFrame(1280, 720, undefined, 5);
  return {
    'Read clean, ticket id': readJob(toImageData(encode(id), { margin: 0 }), true),
    'Read clean, 500 bytes': readJob(toImageData(encode(rail), { scale: 4, margin: 0 }), true),
    'Read 640×480, boarding pass': readJob(await renderFrame(640, 480, pass, 4), true),
    'Read 1280×720, 500 bytes': readJob(await renderFrame(1280, 720, rail, 5), true),
    'Read 4000×3000, 500 bytes': readJob(await renderFrame(4000, 3000, rail, 14), true),
    'Give up on 1280×720': readJob(empty, false),
    'Give up on 1280×720, fast effort': readJob(empty, false, 'fast'),
  };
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
