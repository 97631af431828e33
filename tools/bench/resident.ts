import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { PDFDocument } from '@cantoo/pdf-lib';
import sharp from 'sharp';
import { renderFrame, toSharp } from '../scenes/frames.js';
import { Random } from '../scenes/random.js';
import { figure, printTable } from './measure.js';

const [EARLY, LATE] = [30, 300];

/** Runs in a process of its own, so that no file is measured on top of another. */
const READ_OFTEN = `
const { decodeFile } = require('aztec-code/node');
const file = require('node:fs').readFileSync(0);
const isSound = process.argv[1] === 'true';
(async () => {
  for (let call = 1; call <= ${LATE}; call++) {
    const found = await decodeFile(file, { effort: 'fast' }).catch((error) => { if (isSound || error.name !== 'FileException') throw error; });
    if (isSound && found.length !== 1) throw new Error('a sound file was not read');
    if (call % ${EARLY} === 0) { gc(); await new Promise((done) => setTimeout(done, 50)); }
    if (call === ${EARLY} || call === ${LATE}) console.log(process.memoryUsage.rss() / 2 ** 20);
  }
})();
`;

async function sampleFiles(): Promise<Record<string, Uint8Array>> {
  const image = await renderFrame(640, 480, new Random('resident').bytes(100), 4);
  const jpeg = await toSharp(image).jpeg().toBuffer();
  const pdf = await PDFDocument.create();
  pdf.addPage([320, 240]).drawImage(await pdf.embedJpg(new Uint8Array(jpeg)), { width: 320, height: 240 });
  const files: Record<string, Uint8Array> = {
    jpeg,
    'progressive jpeg': await toSharp(image).jpeg({ progressive: true }).toBuffer(),
    heic: readFileSync('fixtures/ticket.heic'),
    pdf: await pdf.save(),
  };
  for (const format of ['png', 'webp', 'gif', 'tiff', 'avif'] as const)
    files[format] = await toSharp(image).toFormat(format).toBuffer();
  for (const format of ['svg', 'bmp'])
    files[format] = execFileSync(process.execPath, [
      'dist/aztec.cjs',
      'encode',
      'Ticket',
      '--format',
      format,
      '-o',
      '-',
    ]);
  return files;
}

const growth = ([early, late]: number[]): string =>
  `${figure(early)} → ${figure(late)} (${(late / early).toFixed(2)}×)`;

export async function residentOverFiles(): Promise<void> {
  const rows = Object.entries(await sampleFiles()).map(([name, sound]) => [
    name.toUpperCase().replace('PROGRESSIVE', 'Progressive'),
    ...[sound, sound.subarray(0, Math.floor(0.8 * sound.length))].map((input) => {
      const printed = execFileSync(process.execPath, ['--expose-gc', '-e', READ_OFTEN, String(input === sound)], {
        input,
        encoding: 'utf8',
      });
      return growth(printed.trim().split('\n').map(Number));
    }),
  ]);
  printTable([`Resident MB, ${EARLY} → ${LATE} calls`, 'Sound', 'Cut off'], rows);
}

/** The resident megabytes of a process and its children. */
function familyMegabytes(pid: number | undefined): number {
  const lines = execFileSync('ps', ['-A', '-o', 'pid=,ppid=,rss='], { encoding: 'utf8' }).trim().split('\n');
  const family = lines
    .map((line) => line.trim().split(/\s+/).map(Number))
    .filter((row) => row[0] === pid || row[1] === pid);
  return family.reduce((sum, row) => sum + row[2], 0) / 1024;
}

/** Clients hang up on a copy of the example service, on loopback, while it checks a photo of 48 megapixels. */
export async function residentOverHangUps(): Promise<void> {
  const create = { width: 8000, height: 6000, channels: 3, background: '#999' } as const;
  const body = new Uint8Array(await sharp({ create }).jpeg({ progressive: true }).toBuffer());
  const service = spawn(process.execPath, ['--import', 'tsx', 'examples/ticket-service/src/main.ts'], {
    env: { ...process.env, TSX_TSCONFIG_PATH: 'tsconfig.base.json', HOST: '127.0.0.1', PORT: '0' },
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  try {
    const [greeting] = await once(service.stdout, 'data');
    const url = `${/http:\/\/127\.0\.0\.1:\d+/.exec(String(greeting))?.[0]}/check`;
    const resident: number[] = [];
    for (let call = 1; call <= LATE; call++) {
      await fetch(url, { method: 'POST', body, signal: AbortSignal.timeout(400) }).catch((error: Error) => {
        if (error.name !== 'TimeoutError') throw error;
      });
      if (call !== EARLY && call !== LATE) continue;
      await sleep(2000);
      resident.push(familyMegabytes(service.pid));
    }
    printTable(
      ['The example service', `Resident MB, ${EARLY} → ${LATE} hang-ups`],
      [['48 megapixels', growth(resident)]],
    );
  } finally {
    service.kill();
  }
}
