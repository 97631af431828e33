import { BitMatrix } from '@aztec-code/core';
import { dataPlacement, fixedModule, markOffsets, modeOffsets, ORIENTATION_MARKS } from './layout.js';
import { type Mode, modeWords, packMode, RUNE_MASK } from './mode-message.js';
import { RUNE_SIDE, type SymbolSize } from './sizes.js';

/** What all symbols of one size share: the fixed modules, and where the mode message goes. */
interface Template {
  matrix: BitMatrix;
  modePlacement: Uint16Array;
}

const templates = /* @__PURE__ */ new Map<number, Template>();

function templateOf(compact: boolean, side: number): Template {
  const key = compact ? -side : side;
  const known = templates.get(key);
  if (known) return known;
  const centre = side >> 1;
  const matrix = new BitMatrix(side);
  for (let y = 0; y < side; y++) {
    for (let x = 0; x < side; x++) if (fixedModule(compact, x - centre, y - centre)) matrix.set(x, y);
  }
  const [marks, modePlacement] = [markOffsets(compact), modeOffsets(compact)].map((offsets) =>
    Uint16Array.from(offsets, ([u, v]) => ((centre + v) << 8) | (centre + u)),
  );
  place(matrix, marks, [ORIENTATION_MARKS], marks.length);
  templates.set(key, { matrix, modePlacement });
  return { matrix, modePlacement };
}

/** Sets the module of each one bit of `words`. */
function place(matrix: BitMatrix, placement: Uint16Array, words: ArrayLike<number>, wordBits: number): void {
  const modules = matrix.getWords();
  const rowSize = matrix.getRowSize();
  for (let i = 0, last = wordBits - 1; last < placement.length; i++, last += wordBits) {
    for (let word = words[i]; word !== 0; word &= word - 1) {
      const at = placement[last - 31 + Math.clz32(word & -word)];
      modules[(at >> 8) * rowSize + ((at & 0xff) >> 5)] |= 1 << at;
    }
  }
}

function drawCore(compact: boolean, side: number, message: number[]): BitMatrix {
  const template = templateOf(compact, side);
  const matrix = template.matrix.clone();
  place(matrix, template.modePlacement, message, 4);
  return matrix;
}

/** The modules of a mode message and all its words, data and check. */
export function symbolModules(mode: Mode, words: ArrayLike<number>): BitMatrix {
  const { size } = mode;
  const matrix = drawCore(size.compact, size.side, modeWords(size.compact, packMode(mode)));
  place(matrix, dataPlacement(size), words, size.wordBits);
  return matrix;
}

export function runeModules(value: number): BitMatrix {
  const message = modeWords(true, value).map((word) => word ^ RUNE_MASK);
  return drawCore(true, RUNE_SIDE, message);
}

/** The words that the modules of an upright symbol spell. */
export function wordsOf(matrix: BitMatrix, size: SymbolSize): Int32Array {
  const words = new Int32Array(size.words);
  dataPlacement(size).forEach((place, bit) => {
    const word = Math.floor(bit / size.wordBits);
    words[word] = (words[word] << 1) | Number(matrix.get(place & 0xff, place >> 8));
  });
  return words;
}
