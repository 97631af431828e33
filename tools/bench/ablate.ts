import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { loadImage } from 'aztec-code/node';
import { explainStill } from '../../packages/aztec/src/read/explain.js';
import { EYE_FITS } from '../../packages/aztec/src/read/eye/fit-eye.js';
import { FINDERS } from '../../packages/aztec/src/read/find/finders.js';
import { CORE_SAMPLERS } from '../../packages/aztec/src/read/mode/samplers.js';
import type { PixelImage } from '../../packages/aztec/src/read/pixels/image.js';
import { ATTEMPTS, MESHES } from '../../packages/aztec/src/read/search/attempts.js';
import { FAMILIES } from '../scenes/families.js';
import { HARD_FAMILIES } from '../scenes/hard-families.js';
import { renderScene } from '../scenes/scene.js';
import { printTable } from './measure.js';

/** Leaves out each of the reader's methods in turn, and counts the reads that are lost. It runs the reader's source. */

const SCENES_PER_FAMILY = 20;

interface Picture {
  image: PixelImage;
  /** The payload of each symbol, in hex. */
  hex: string[];
}

/** Whether a method is left out, and whether the reader has asked for it since `wasUsed` was cleared. */
interface Switch {
  name: string;
  isOff: boolean;
  wasUsed: boolean;
}

/** Puts a switch before each method of a table. One that is off gives `nothing`. */
function addSwitches<Args extends unknown[], Result>(
  kind: string,
  table: Record<string, (...args: Args) => Result>,
  nothing: Result,
): Switch[] {
  return Object.entries(table).map(([name, method]) => {
    const state = { name: `${kind} \`${name}\``, isOff: false, wasUsed: false };
    table[name] = (...args) => {
      state.wasUsed = true;
      return state.isOff ? nothing : method(...args);
    };
    return state;
  });
}

function switchAll(): Switch[] {
  const finds = Object.fromEntries(Object.entries(FINDERS).map(([name, { find }]) => [name, find]));
  const switches = [
    ...addSwitches('Finder', finds, []),
    ...addSwitches('Eye fit', EYE_FITS, null),
    ...addSwitches('Core sampler', CORE_SAMPLERS, null),
    ...addSwitches('Mesh', MESHES, null),
    ...addSwitches('Attempt', ATTEMPTS, []),
  ];
  for (const [name, find] of Object.entries(finds)) FINDERS[name] = { ...FINDERS[name], find };
  return switches;
}

async function* renderedScenes(): AsyncGenerator<Picture> {
  for (const family of Object.keys({ ...FAMILIES, ...HARD_FAMILIES })) {
    for (let i = 0; i < SCENES_PER_FAMILY; i++) {
      const { image, payload } = await renderScene(family, `ablate ${i}`);
      yield { image, hex: [Buffer.from(payload).toString('hex')] };
    }
  }
}

async function* picturesIn(folder: string): AsyncGenerator<Picture> {
  const manifest: { file: string; hex: string[] }[] = JSON.parse(readFileSync(join(folder, 'manifest.json'), 'utf8'));
  for (const { file, hex } of manifest) yield { image: await loadImage(join(folder, file)), hex };
}

function countReads({ image, hex }: Picture): number {
  return explainStill(image).symbols.filter(({ bytes }) => hex.includes(Buffer.from(bytes).toString('hex'))).length;
}

/** The reads in a set with every method, and then the reads lost without each. */
async function ablateSet(pictures: AsyncIterable<Picture>, switches: Switch[]): Promise<number[]> {
  const counts = new Array(switches.length + 1).fill(0);
  for await (const picture of pictures) {
    for (const state of switches) state.wasUsed = false;
    const reads = countReads(picture);
    counts[0] += reads;
    for (const state of switches.filter(({ wasUsed }) => wasUsed && reads > 0)) {
      state.isOff = true;
      counts[switches.indexOf(state) + 1] += Math.max(0, reads - countReads(picture));
      state.isOff = false;
    }
  }
  return counts;
}

/** @param sets `rendered`, or folders whose `manifest.json` lists `{ file, hex }`, with the payload of each symbol. */
export async function ablate(...sets: string[]): Promise<void> {
  const names = sets.length > 0 ? sets : ['rendered'];
  const switches = switchAll();
  const columns: number[][] = [];
  for (const name of names)
    columns.push(await ablateSet(name === 'rendered' ? renderedScenes() : picturesIn(name), switches));
  const labels = ['Read with every method', ...switches.map(({ name }) => name)];
  printTable(
    ['Reads lost without', ...names],
    labels.map((label, row) => [label, ...columns.map((counts) => counts[row])]),
  );
}
