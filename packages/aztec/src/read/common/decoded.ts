import type { UnsharedBytes } from '@aztec-code/core';
import type { AztecCode } from '../../symbol/aztec-code.js';
import type { StructuredAppend } from '../../symbol/structured-append.js';
import type { Point } from '../geometry/perspective.js';

/** An ECI, and the index of the first payload byte that it applies to. */
export interface EciSwitch {
  eci: number;
  start: number;
}

export interface Decoded {
  /** The exact payload, without ECI, leading FNC1 or structured-append header. A rune gives three ASCII digits. */
  bytes: UnsharedBytes;
  /** By the symbol's ECIs; with none, in `charset` if given, else UTF-8 if valid as such, else Latin-1. */
  text: string;
  /** The ECIs that the symbol states, each with the index in `bytes` where it takes effect. */
  ecis: EciSwitch[];
  /** In image pixels: the symbol's own top left, then clockwise as printed. */
  corners: [Point, Point, Point, Point];
  compact: boolean;
  /** 0 for a rune. */
  layers: number;
  mirrored: boolean;
  /** Light on dark. */
  inverted: boolean;
  readerInit: boolean;
  /** `]z0`; `]z1` for GS1; `]z2` for an AIM application; those plus 6 in a sequence; `]zC` for a rune. */
  symbologyIdentifier: string;
  structuredAppend?: StructuredAppend;
  /** Codewords repaired. */
  errorsCorrected: number;
  /** The share, from 0 to 1, of the repair capacity that is left. */
  unusedCorrection: number;
  /** The repaired symbol, module for module what the issuer printed. */
  symbol: AztecCode;
}
