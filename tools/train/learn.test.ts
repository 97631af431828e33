import { expect, test } from 'vitest';
import { Network } from '../../packages/aztec/src/read/locate/network.js';
import { Random } from '../scenes/random.js';
import { fitNetwork } from './fit.js';
import { addSamples } from './samples.js';
import { layOn, renderScene } from './scenes.js';

test('the stored weights tell a ring from its inside, and are the same for the same seed', () => {
  const random = new Random('ring');
  const at = (radius) => {
    const angle = random.range(0, 7);
    return { inputs: Float32Array.of(0.5 + radius * Math.cos(angle), radius * Math.sin(angle)), isSeed: true, size: 0 };
  };
  const samples = {
    symbols: Array.from({ length: 200 }, () => [at(random.range(0.7, 1))]),
    others: Array.from({ length: 200 }, () => at(random.range(0, 0.4))),
  };
  const [weights, again] = [0, 1].map(() =>
    fitNetwork(samples, { inputs: 2, units: [8, 1], rounds: 1, hopeless: -3, rivals: 2 }, new Random(1)),
  );
  const network = new Network(weights);
  const passes = ({ inputs }) => network.run(Float64Array.from(inputs))[0] > 0;
  expect([samples.symbols.flat().every(passes), samples.others.some(passes)]).toEqual([true, false]);
  expect(again).toEqual(weights);
});

test("a scene's windows are labelled with the size of its modules", async () => {
  const random = new Random('labels');
  const samples = { symbols: [], others: [] };
  const ground = { data: new Uint8Array(4).fill(90), width: 2, height: 2 };
  for (let i = 0; i < 6; i++) addSamples(await layOn(ground, await renderScene(`${i}`), true, random), samples, random);
  expect(samples.symbols).toHaveLength(6);
  for (const { size, inputs } of samples.symbols.flat()) {
    expect(2 ** size).toBeGreaterThan(0.98);
    expect(2 ** size).toBeLessThan(4);
    expect(inputs.every(Number.isFinite)).toBe(true);
  }
});
