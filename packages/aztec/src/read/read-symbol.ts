import type { AztecCode } from '../symbol/aztec-code.js';
import { drawRune, drawSymbol } from '../symbol/draw.js';
import { GRID_PITCH } from '../symbol/layout.js';
import type { Budget } from './budget.js';
import { gridSteps, rankByDoubt, readWords } from './codewords.js';
import type { Attempt, Plan } from './effort.js';
import type { Eye } from './eye/fit-eye.js';
import type { ModeReading, RuneReading } from './eye/read-mode.js';
import { EQUALIZE_COST, equalize } from './grid/equalize.js';
import { fitFlat } from './grid/fit-flat.js';
import { growMesh } from './grid/grow-mesh.js';
import { Mesh } from './grid/mesh.js';
import { type ModuleGrid, sampleModules, threshold } from './grid/modules.js';
import { type Content, parseStream, type RawStream, unstuff } from './parse-stream.js';
import { enlarge } from './pixels/enlarge.js';
import type { Plane } from './pixels/plane.js';
import { readCore } from './read-core.js';
import { repair } from './repair.js';

/** Where a symbol lies. */
export interface Placement {
  mesh: Mesh;
  orientation: number;
  side: number;
}

/** A symbol that was read. */
export interface Reading extends Placement {
  inverted: boolean;
  readerInit: boolean;
  symbol: AztecCode;
  stream: RawStream;
  content: Content;
  errorsCorrected: number;
  unusedCorrection: number;
  /** The words before and after repair. */
  words: readonly [read: Int32Array, repaired: Int32Array] | null;
}

/** How far the reader got from one eye. */
export interface Outcome {
  eye: Eye;
  /** The mode message was beyond doubt, so this is a symbol even if it was not read. */
  certain: boolean;
  placement: Placement | null;
  reading: Reading | null;
}

/** Pixels per module that are kept when large modules are averaged down. */
export const REDUCED_MODULE_PIXELS = 3;
/** Smaller modules are enlarged. */
const MIN_MODULE_PIXELS = 1.9;
/** An eye's own map often holds over a symbol of up to this side. */
const MAX_SIDE_FROM_EYE = 23;
/** An eye with a guessed mode message gets every attempt only from this score on. */
const MIN_PROMISING_SCORE = 0.68;
/** A read with less of its repair capacity left may owe that to a poor mesh, so the other cheap attempts get a turn. */
const COMFORTABLE = 0.25;
/** The eye's own map is the likeliest to be poor, and the cheapest to improve on. */
const COMFORTABLE_FROM_EYE = 0.8;
/** A rune's five check words could repair two of its words. */
const RUNE_CHECK_WORDS = 5;

function runeReading(eye: Eye, { value, orientation, errors }: RuneReading): Reading {
  const bytes = Uint8Array.from(String(value).padStart(3, '0'), (digit) => digit.charCodeAt(0));
  const symbol = drawRune(value);
  return {
    mesh: new Mesh(eye.map),
    orientation,
    side: symbol.getSize(),
    inverted: eye.inverted,
    readerInit: false,
    symbol,
    stream: { bytes: Uint8Array.of(value), length: 8 },
    content: { bytes, ecis: [], symbologyIdentifier: ']zC' },
    errorsCorrected: errors,
    unusedCorrection: 1 - (2 * errors) / RUNE_CHECK_WORDS,
    words: null,
  };
}

/**
 * At 12 and 27 layers, the outermost grid lines run one module from the edge, and ZXing leaves them blank.
 * If this symbol was printed so, its redrawing is too, so that it stays the very same code.
 */
function copyBlankGridLines(symbol: AztecCode, grid: ModuleGrid, { mode: { size }, orientation }: ModeReading): void {
  const centre = size.side >> 1;
  if (size.compact || (centre - 1) % GRID_PITCH !== 0) return;
  const { origin, right, down } = gridSteps(grid, size, orientation);
  const dots: number[][] = [];
  for (const line of [1, size.side - 2]) {
    for (let along = 1; along < size.side; along += 2) {
      if ((along - centre) % GRID_PITCH !== 0 || along === 1 || along === size.side - 2)
        dots.push([line, along], [along, line]);
    }
  }
  const inked = dots.filter(([x, y]) => grid.ink[origin + x * right + y * down] > 0).length;
  if (inked < dots.length / 4) for (const [x, y] of dots) symbol.getMatrix().unset(x, y);
}

function readGrid(
  grid: ModuleGrid,
  mesh: Mesh,
  eye: Eye,
  modeReading: ModeReading,
  erase: boolean,
  budget: Budget,
): Reading | null {
  const { mode, orientation } = modeReading;
  const read = readWords(grid, mode.size, orientation);
  const repaired = repair(read, modeReading, erase ? () => rankByDoubt(grid, mode.size, orientation) : null, budget);
  const stream = repaired && unstuff(repaired.words, mode.dataWords, mode.size.wordBits);
  const content = stream && parseStream(stream);
  if (!repaired || !stream || !content) return null;
  const symbol = drawSymbol(mode, repaired.words);
  copyBlankGridLines(symbol, grid, modeReading);
  return {
    mesh,
    orientation,
    side: mode.size.side,
    inverted: eye.inverted,
    readerInit: mode.readerInit,
    symbol,
    stream,
    content,
    errorsCorrected: repaired.errorsCorrected,
    unusedCorrection: repaired.unusedCorrection,
    words: [read, repaired.words],
  };
}

/** The symbol's surroundings at the resolution that suits its modules. */
function resampled(source: Plane, { map }: Eye, side: number, budget: Budget): Plane {
  const { moduleSize } = map;
  if (moduleSize >= MIN_MODULE_PIXELS || source.scale !== 1)
    return source.reducedFor(moduleSize, REDUCED_MODULE_PIXELS);
  const reach = side * moduleSize;
  const span = (centre: number, length: number): number[] => {
    const start = Math.max(0, Math.min(length - 2, Math.floor(centre - reach)));
    return [start, Math.max(2, Math.min(length, Math.ceil(centre + reach)) - start)];
  };
  const [[left, width], [top, height]] = [span(map.x0, source.width), span(map.y0, source.height)];
  budget.spend(6 * width * height);
  return enlarge(source, { left, top, width, height });
}

function tryAttempt(
  source: Plane,
  outcome: Outcome,
  modeReading: ModeReading,
  attempt: Attempt,
  budget: Budget,
): Reading | null {
  const { eye } = outcome;
  const { side, compact } = modeReading.mode.size;
  const radius = side >> 1;
  if (attempt.mesh === 0 && (side > MAX_SIDE_FROM_EYE || !modeReading.certain)) return null;
  const plane = attempt.resample ? resampled(source, eye, side, budget) : source;
  const isFlat = typeof attempt.mesh === 'number';
  const mesh =
    typeof attempt.mesh === 'number'
      ? fitFlat(plane, eye.map, radius, attempt.mesh, budget)
      : growMesh(plane, eye.map, radius, attempt.mesh, attempt.relax ?? false, budget);
  if (!outcome.placement || (!isFlat && !outcome.placement.mesh.offsets))
    outcome.placement = { mesh, orientation: modeReading.orientation, side };

  const grid = sampleModules(plane, mesh, radius, eye.inverted, attempt.spread ?? 0);
  budget.spend(side * side * (attempt.spread ? 10 : 4));
  if (attempt.plain) {
    threshold(grid);
    const reading = readGrid(grid, mesh, eye, modeReading, false, budget);
    if (reading) return reading;
  }
  if (attempt.sharpen === undefined) return null;
  equalize(grid, compact, attempt.sharpen);
  budget.spend(side * side * EQUALIZE_COST);
  return readGrid(grid, mesh, eye, modeReading, true, budget);
}

/**
 * Reads the symbol around an eye, trying the cheap ways first.
 * @param source The image at full resolution.
 * @param eyePlane The plane that the eye was fitted in.
 */
export function readSymbol(source: Plane, eyePlane: Plane, eye: Eye, plan: Plan, budget: Budget): Outcome {
  const core = readCore(eyePlane, eye, plan.modeGuesses, budget);
  if (!Array.isArray(core)) {
    const reading = runeReading(eye, core);
    return { eye, certain: true, placement: reading, reading };
  }
  const outcome: Outcome = { eye, certain: core[0]?.certain ?? false, placement: null, reading: null };
  // A guessed mode message around a poor eye is a long shot, and a runner-up a longer one.
  const attempts = outcome.certain || eye.score >= MIN_PROMISING_SCORE ? plan.attempts : plan.attempts.slice(2, 3);
  let best: Reading | null = null;
  for (const attempt of attempts) {
    if (best && (best.unusedCorrection >= (attempt.mesh === 1 ? COMFORTABLE_FROM_EYE : COMFORTABLE) || !attempt.plain))
      break;
    for (const modeReading of attempt.plain ? core : core.slice(0, 1)) {
      const reading: Reading | null = budget.exhausted
        ? null
        : tryAttempt(source, outcome, modeReading, attempt, budget);
      if (!reading) continue;
      if (!best || reading.errorsCorrected < best.errorsCorrected) best = reading;
      break;
    }
  }
  return best ? { ...outcome, placement: best, reading: best } : outcome;
}
