import { fixedModule } from '../../symbol/layout.js';
import { solveNormalEquations } from '../geometry/least-squares.js';
import { boxMean, gridBuffers, type ModuleGrid, threshold } from './modules.js';

/**
 * Undoes blur, shake and uneven light. The model is that each module's level is a local offset, plus a local gain times
 * a fixed mix of the 3×3 modules around it. The mix, the light and the modules are each fitted in turn to the others.
 */

const TAPS = 9;
const ROUNDS = 3;
const SWEEPS = 2;
/** Offset and gain are fitted over 5×5 modules. */
const LIGHT_RADIUS = 2;
/** The mix is learned from about this many modules. */
const TRAINING_MODULES = 1200;
/** Above 1, an estimate is pushed toward a whole module or none. */
const DECISIVENESS = 1.25;
/** A window with one colour says nothing of the gain, which then falls back to the whole symbol's. */
const GAIN_RIDGE = 0.03;
export const EQUALIZE_COST = 45;

const buffers = /* @__PURE__ */ gridBuffers(5);
const lightBuffers = /* @__PURE__ */ gridBuffers(3);
const system = /* @__PURE__ */ new Float64Array(TAPS * (TAPS + 1));
const mix = /* @__PURE__ */ new Float64Array(TAPS);
const steps = /* @__PURE__ */ new Int32Array(TAPS);
const around = /* @__PURE__ */ new Float64Array(TAPS + 1);

/** Fits `mix` so that it turns the modules into `observed`. */
function learnMix(side: number, modules: Float32Array, observed: Float32Array): void {
  system.fill(0);
  const stride = Math.max(1, Math.floor((side * side) / TRAINING_MODULES));
  for (let row = 1; row < side - 1; row++) {
    for (let at = row * side + 1 + (row % stride); at < (row + 1) * side - 1; at += stride) {
      for (let i = 0; i < TAPS; i++) around[i] = modules[at + steps[i]] > 0 ? 1 : -1;
      around[TAPS] = observed[at];
      for (let i = 0; i < TAPS; i++)
        for (let j = i; j <= TAPS; j++) system[i * (TAPS + 1) + j] += around[i] * around[j];
    }
  }
  for (let i = 0; i < TAPS; i++) system[i * (TAPS + 1) + i] += 1;
  solveNormalEquations(system, TAPS);
  let total = 1e-6;
  for (let i = 0; i < TAPS; i++) total += Math.abs(system[i * (TAPS + 1) + TAPS]);
  for (let i = 0; i < TAPS; i++) mix[i] = system[i * (TAPS + 1) + TAPS] / total;
}

/** What the modules look like through the mix. The border, whose neighbours are unknown, is copied. */
function applyMix(side: number, modules: Float32Array, out: Float32Array): void {
  const [a, b, c, d, e, f, g, h, k] = mix;
  out.set(modules.subarray(0, side * side));
  for (let row = 1; row < side - 1; row++) {
    for (let at = row * side + 1; at < (row + 1) * side - 1; at++) {
      out[at] =
        a * modules[at - side - 1] +
        b * modules[at - side] +
        c * modules[at - side + 1] +
        d * modules[at - 1] +
        e * modules[at] +
        f * modules[at + 1] +
        g * modules[at + side - 1] +
        h * modules[at + side] +
        k * modules[at + side + 1];
    }
  }
}

/** Regresses the levels on `expected` around each module, and writes them with that offset and gain taken out. */
function removeLight(
  { side, levels }: ModuleGrid,
  expected: Float32Array,
  meanLevel: Float32Array,
  out: Float32Array,
): void {
  const count = side * side;
  const [mean, squares, products] = lightBuffers();
  for (let i = 0; i < count; i++) {
    squares[i] = expected[i] * expected[i];
    products[i] = expected[i] * levels[i];
  }
  boxMean(expected, side, LIGHT_RADIUS, mean);
  boxMean(squares, side, LIGHT_RADIUS, squares);
  boxMean(products, side, LIGHT_RADIUS, products);
  let allSquares = 1e-6;
  let allProducts = 1e-6;
  for (let i = 0; i < count; i++) {
    squares[i] -= mean[i] * mean[i];
    products[i] -= mean[i] * meanLevel[i];
    allSquares += squares[i];
    allProducts += products[i];
  }
  const usualGain = Math.abs(allProducts / allSquares);
  for (let i = 0; i < count; i++) {
    const gain = Math.max(0.1 * usualGain, (products[i] + GAIN_RIDGE * usualGain) / (squares[i] + GAIN_RIDGE));
    out[i] = Math.max(-1.5, Math.min(1.5, mean[i] + (levels[i] - meanLevel[i]) / gain));
  }
}

/** Moves each free module to the value that best explains the misfit around it, and leaves that value in `ink`. */
function sweep({ side, ink }: ModuleGrid, modules: Float32Array, misfit: Float32Array, known: Float32Array): void {
  const [a, b, c, d, e, f, g, h, k] = mix;
  const gain = 1 / mix.reduce((sum, tap) => sum + tap * tap, 1e-6);
  for (let row = 1; row < side - 1; row++) {
    for (let at = row * side + 1; at < (row + 1) * side - 1; at++) {
      const pull =
        a * misfit[at + side + 1] +
        b * misfit[at + side] +
        c * misfit[at + side - 1] +
        d * misfit[at + 1] +
        e * misfit[at] +
        f * misfit[at - 1] +
        g * misfit[at - side + 1] +
        h * misfit[at - side] +
        k * misfit[at - side - 1];
      const estimate = modules[at] + pull * gain;
      ink[at] = estimate;
      const change = (known[at] || Math.max(-1, Math.min(1, DECISIVENESS * estimate))) - modules[at];
      if (change === 0) continue;
      modules[at] += change;
      for (let i = 0; i < TAPS; i++) misfit[at - steps[i]] -= mix[i] * change;
    }
  }
}

/** Fills `ink`, as `threshold` does, but with what leaks between modules taken out. */
export function equalize(grid: ModuleGrid, compact: boolean, sharpen: number): void {
  const { side, levels, ink } = grid;
  const count = side * side;
  const [modules, observed, expected, meanLevel, known] = buffers();
  for (let i = 0; i < TAPS; i++) steps[i] = (Math.floor(i / 3) - 1) * side + (i % 3) - 1;

  threshold(grid);
  observed.set(ink.subarray(0, count));
  for (let row = 0, at = 0; row < side; row++) {
    for (let column = 0; column < side; column++, at++) {
      const inside = row > 0 && column > 0 && row < side - 1 && column < side - 1;
      const fixed = inside ? fixedModule(compact, column - (side >> 1), row - (side >> 1)) : undefined;
      const beside = inside ? (ink[at - 1] + ink[at + 1] + ink[at - side] + ink[at + side]) / 4 : 0;
      known[at] = fixed === undefined ? 0 : fixed ? 1 : -1;
      modules[at] = known[at] || Math.max(-1, Math.min(1, 3 * (ink[at] - sharpen * beside)));
    }
  }
  boxMean(levels, side, LIGHT_RADIUS, meanLevel);
  for (let round = 0; round < ROUNDS; round++) {
    learnMix(side, modules, observed);
    applyMix(side, modules, expected);
    removeLight(grid, expected, meanLevel, observed);
    for (let i = 0; i < count; i++) expected[i] = observed[i] - expected[i];
    for (let i = 0; i < SWEEPS; i++) sweep(grid, modules, expected, known);
  }
}
