import { monitorEventLoopDelay } from 'node:perf_hooks';
import { setTimeout as sleep } from 'node:timers/promises';
import { PDFDocument } from '@cantoo/pdf-lib';
import { encode, toPath } from 'aztec-code';
import { DecodePool, decodeFile } from 'aztec-code/node';
import { MEGABYTE, settledBytes } from './held.js';
import { figure, median, printTable } from './measure.js';

type Read = (file: Uint8Array, options?: { signal: AbortSignal }) => Promise<unknown>;

const ABORTS = 10;
const CALLS = 1000;
const CALLS_PER_SAMPLE = 200;

async function pdfOf(pages: number): Promise<Uint8Array> {
  const pdf = await PDFDocument.create();
  for (let i = 0; i < pages; i++) {
    const page = pdf.addPage();
    page.drawText(`Booking ${i}\n`.repeat(20), { x: 50, y: 780, size: 11 });
    page.drawSvgPath(`${toPath(encode(`Ticket ${i}`.repeat(9)))}`, { x: 300, y: 700, scale: 3 });
  }
  return pdf.save();
}

/** The longest that a timer had to wait during a read, in milliseconds. */
async function longestHold(read: Read, file: Uint8Array): Promise<number> {
  const delays = monitorEventLoopDelay({ resolution: 1 });
  delays.enable();
  await sleep(5);
  await read(file);
  await sleep(5);
  delays.disable();
  return delays.max / 1e6;
}

/** The milliseconds from when each of some aborts was due until its call had settled. */
async function abortTimes(read: Read, file: Uint8Array): Promise<number[]> {
  const times: number[] = [];
  for (let i = 0; i < ABORTS; i++) {
    const wait = 300 + 37 * i;
    const due = performance.now() + wait;
    await read(file, { signal: AbortSignal.timeout(wait) }).catch(() => times.push(performance.now() - due));
  }
  return times;
}

/** The whole process's megabytes, sampled during many calls of which every tenth is aborted. */
async function memoryOver(read: Read, [short, long]: Uint8Array[]): Promise<number[]> {
  const samples: number[] = [];
  for (let call = 1; call <= CALLS; call++) {
    if (call % 10 === 5) await read(long, { signal: AbortSignal.timeout(20) }).catch(() => {});
    else await read(short);
    if (call % CALLS_PER_SAMPLE === 0)
      samples.push(await settledBytes().then(() => process.memoryUsage.rss() / MEGABYTE));
  }
  return samples;
}

/** What reading a 100-page PDF does to the thread that asks for it. */
export async function pool(): Promise<void> {
  const [short, long] = [await pdfOf(1), await pdfOf(100)];
  const threads = new DecodePool({ threads: 1 });
  const onThreads: Read = (file, options) => threads.decodeFile(file, options);
  const rows: string[][] = [];
  const memory = await memoryOver(onThreads, [short, long]);
  for (const [name, read] of Object.entries({ '`DecodePool`': onThreads, '`decodeFile`': decodeFile as Read })) {
    await read(short);
    const [hold, aborts] = [await longestHold(read, long), await abortTimes(read, long)];
    rows.push([name, ...[hold, median(aborts), Math.max(...aborts)].map(figure)]);
  }
  await threads.close();
  printTable(['A 100-page PDF', 'Longest hold of the event loop, ms', 'Median abort, ms', 'Slowest abort, ms'], rows);
  printTable(
    ['Calls to the pool', ...memory.map((_, i) => String((i + 1) * CALLS_PER_SAMPLE))],
    [['Resident MB', ...memory.map(figure)]],
  );
}
