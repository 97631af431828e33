import type { AztecCode } from '../../symbol/aztec-code.js';
import { drawRune, drawSymbol } from '../../symbol/draw.js';
import { GRID_PITCH } from '../../symbol/layout.js';
import type { Budget } from '../common/budget.js';
import type { Eye } from '../common/eye.js';
import { Mesh } from '../geometry/mesh.js';
import type { Sampling } from '../grid/attempt.js';
import type { ModuleGrid } from '../grid/modules.js';
import { parseStream, unstuff } from '../message/parse-stream.js';
import type { ModeReading } from '../mode/message.js';
import type { RuneReading } from '../mode/rune.js';
import { gridSteps, rankByDoubt, readWords } from '../repair/codewords.js';
import { repair } from '../repair/repair.js';
import type { Reading } from './detection.js';

/** A rune's five check words could repair two of its words. */
const RUNE_CHECK_WORDS = 5;
/** Of the rings of 40 modules, 256 in each of 8 orientations are runes, and 41 times as many are within one module of one. */
const RUNE_RISK = -23;

export function runeReading(eye: Eye, { value, orientation, errors }: RuneReading): Reading {
  const bytes = Uint8Array.from(String(value).padStart(3, '0'), (digit) => digit.charCodeAt(0));
  const symbol = drawRune(value);
  return {
    mesh: new Mesh(eye.map),
    orientation,
    side: symbol.getSize(),
    inverted: eye.inverted,
    sharp: true,
    readerInit: false,
    symbol,
    stream: { bytes: Uint8Array.of(value), length: 8 },
    content: { bytes, ecis: [], symbologyIdentifier: ']zC' },
    errorsCorrected: errors,
    unusedCorrection: 1 - (2 * errors) / RUNE_CHECK_WORDS,
    risk: RUNE_RISK,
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

/** The symbol that judged modules spell, if their words can be repaired and make a valid stream. */
export function readGrid(
  { grid, mesh, inverted, graded, blur }: Sampling,
  modeReading: ModeReading,
  budget: Budget,
): Reading | null {
  const { mode, orientation } = modeReading;
  const read = readWords(grid, mode.size, orientation);
  const repaired = repair(read, modeReading, graded ? () => rankByDoubt(grid, mode.size, orientation) : null, budget);
  const stream = repaired && unstuff(repaired.words, mode.dataWords, mode.size.wordBits);
  const content = stream && parseStream(stream);
  if (!repaired || !stream || !content) return null;
  const symbol = drawSymbol(mode, repaired.words);
  copyBlankGridLines(symbol, grid, modeReading);
  return {
    mesh,
    orientation,
    side: mode.size.side,
    inverted,
    sharp: !graded,
    blur,
    readerInit: mode.readerInit,
    symbol,
    stream,
    content,
    ...repaired,
    words: [read, repaired.words],
  };
}
