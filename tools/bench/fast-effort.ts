import { fileURLToPath } from 'node:url';
import { BitMatrix, encode, type PixelImage, Scanner } from 'aztec-code';
import { build } from 'esbuild';
import { HAS_HERMES, runInHermes } from '../hermes.js';
import { compose, type Recipe } from '../scenes/compose.js';
import { toSharp } from '../scenes/frames.js';
import { otherBarcode } from '../scenes/negatives.js';
import { Random } from '../scenes/random.js';
import { blotLayer, grey } from '../scenes/sheet.js';
import { figure, printTable } from './measure.js';

const [WIDTH, HEIGHT] = [640, 480];

/** The time of each of 24 frames that move by a pixel or two, at its best of several rounds. It also runs in Hermes. */
function frameTimes(Kind: typeof Scanner, image: PixelImage, rounds: number, now: () => number): number[] {
  const { data, width, height } = image;
  const times: number[] = Array(24).fill(Infinity);
  for (let round = 0; round < rounds; round++) {
    const scanner = new Kind({ effort: 'fast' });
    for (let i = 0; i < times.length; i++) {
      const moved = data.subarray((i % 3) + ((i >> 1) % 3) * width);
      const start = now();
      scanner.scan({ data: moved, width: width - 2, height: height - 2, stride: width, format: 'grey' });
      times[i] = Math.min(times[i], now() - start);
    }
  }
  return times;
}

async function scenes(): Promise<Record<string, PixelImage>> {
  const ticket = encode(new Random('gate').bytes(300)).getMatrix();
  const render = async (matrix: BitMatrix, recipe: Recipe = {}): Promise<PixelImage> => {
    const framed = { width: WIDTH, height: HEIGHT, centre: [330, 230], scale: 5, ...recipe } satisfies Recipe;
    const image = await compose(new Random('gate'), matrix, () => framed);
    return { data: await toSharp(image).greyscale().raw().toBuffer(), width: WIDTH, height: HEIGHT };
  };
  return {
    'A clear ticket': await render(ticket),
    'Under a thumb': await render(ticket, { layers: [blotLayer(grey(150), 24, 18, 21)] }),
    'Half covered': await render(ticket, { layers: [blotLayer(grey(150), 42, 0, 33)] }),
    'Eye punched': await render(ticket, { layers: [blotLayer(grey(120), 1, 0, 5)] }),
    'Out of focus': await render(ticket, { blur: 3.5 }),
    'A QR code': await render(otherBarcode(new Random('gate'), ['qrcode'], 'x'.repeat(200))),
    'Print alone': await render(new BitMatrix(1)),
    Noise: { data: new Random('gate').bytes(WIDTH * HEIGHT), width: WIDTH, height: HEIGHT },
  };
}

async function inHermes(images: PixelImage[]): Promise<number[][]> {
  const contents = `import { Scanner } from 'aztec-code';
    const images = HEX.map((hex) => Uint8Array.from(hex.match(/../g), (pair) => parseInt(pair, 16)));
    const time = (data) => (${frameTimes})(Scanner, { data, width: ${WIDTH}, height: ${HEIGHT} }, 3, Date.now);
    print(JSON.stringify(images.map(time)));`;
  const resolveDir = fileURLToPath(new URL('.', import.meta.url));
  const { outputFiles } = await build({ stdin: { contents, resolveDir }, bundle: true, write: false, tsconfigRaw: {} });
  const hex = images.map(({ data }) => Buffer.from(data).toString('hex'));
  return JSON.parse(await runInHermes(outputFiles[0].text, `var HEX = ${JSON.stringify(hex)};`));
}

/** The costliest frame of each scene at `Scanner`'s fast effort, over the mean frame with a clear ticket. */
export async function fastEffort(): Promise<void> {
  const images = await scenes();
  const all = Object.values(images);
  const engines: Record<string, number[][]> = {
    Node: all.map((image) => frameTimes(Scanner, image, 60, () => performance.now())),
    ...(HAS_HERMES && { Hermes: await inHermes(all) }),
  };
  const clear = ([times]: number[][]): number => times.reduce((a, b) => a + b) / times.length;
  const row = (name: string, cell: (times: number[][]) => string): string[] => [
    name,
    ...Object.values(engines).map(cell),
  ];
  printTable(
    [`Fast effort, ${WIDTH}×${HEIGHT}`, ...Object.keys(engines)],
    [
      row('The mean clear frame, ms', (times) => figure(clear(times))),
      ...Object.keys(images).map((name, i) => row(name, (times) => `${figure(Math.max(...times[i]) / clear(times))}×`)),
    ],
  );
}
