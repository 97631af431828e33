import { AztecCode } from './aztec-code.js';
import type { Mode } from './mode-message.js';
import { runeModules, symbolModules } from './modules.js';

/** The symbol of a mode message and all its words, data and check. */
export function drawSymbol(mode: Mode, words: ArrayLike<number>): AztecCode {
  return new AztecCode(mode.size.compact, mode.size.layers, mode.dataWords, symbolModules(mode, words));
}

export function drawRune(value: number): AztecCode {
  return new AztecCode(true, 0, 0, runeModules(value));
}
