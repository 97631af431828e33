import type { UnsharedBytes } from '@aztec-code/core';
import type { AztecCode } from '../../symbol/aztec-code.js';
import type { StructuredAppend } from '../../symbol/structured-append.js';
import type { Point } from '../geometry/perspective.js';

/** An ECI, and the index of the first payload byte that it applies to. */
export interface EciSwitch {
  /** The ECI's number, which mostly names a character set. UTF-8 is 26. */
  eci: number;
  /** The index in `bytes` from which it applies. */
  start: number;
}

/** A symbol that has been read. */
export interface Decoded {
  /** The exact payload, without ECI, leading FNC1 or structured-append header. A rune gives three ASCII digits. */
  bytes: UnsharedBytes;
  /**
   * The payload as text, in the character set that the symbol names. If it names none, that is the option `charset`, or
   * else UTF-8 if the bytes are valid as such, or else Latin-1.
   */
  text: string;
  /** The ECIs that the symbol states, each with the index in `bytes` where it takes effect. */
  ecis: EciSwitch[];
  /** In image pixels: the symbol's own top left, then clockwise as printed. */
  corners: [Point, Point, Point, Point];
  /** Whether the symbol is of the compact kind, which has a smaller bull's-eye and up to 4 layers. */
  compact: boolean;
  /** The number of rings of data around the bull's-eye. A rune has 0. */
  layers: number;
  /** Whether the picture shows the symbol's mirror image. */
  mirrored: boolean;
  /** Whether the symbol is light on a dark ground. */
  inverted: boolean;
  /** Whether the symbol is meant to configure a scanner, and not to be passed on as data. */
  readerInit: boolean;
  /** `]z0`; `]z1` for GS1; `]z2` for an AIM application; those plus 6 in a sequence; `]zC` for a rune. */
  symbologyIdentifier: string;
  /** Present if the symbol is one part of a longer message. `joinSequence` puts the parts together. */
  structuredAppend?: StructuredAppend;
  /** The number of codewords that error correction repaired. */
  errorsCorrected: number;
  /** The share, from 0 to 1, of the repair capacity that is left. */
  unusedCorrection: number;
  /** The repaired symbol, module for module what the issuer printed. */
  symbol: AztecCode;
}
