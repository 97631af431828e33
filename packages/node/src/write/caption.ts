import { describeValue } from '@aztec-code/core/internal';
import { FileException } from '@aztec-code/files';
import type { PDFFont, PDFPage } from '@cantoo/pdf-lib';
import type { Size } from './page-layout.js';

/** In points: the type, the step from line to line, and the blank space around a caption. */
const [FONT_SIZE, LINE_HEIGHT, PADDING] = [8, 10, 2];

/** A font sets a whole line in one direction, so beside such letters a seat's number would come out backwards. */
const RIGHT_TO_LEFT = /[\p{Script=Hebrew}\p{Script=Arabic}\p{Script=Syriac}\p{Script=Thaana}]/u;

function mixesDirections(text: string): boolean {
  const signs = text.match(/[\p{L}\p{N}]/gu) ?? [];
  return RIGHT_TO_LEFT.test(text) && signs.some((sign) => /\p{N}/u.test(sign) || !RIGHT_TO_LEFT.test(sign));
}

/** A caption that has been broken into lines. */
export interface Caption extends Size {
  lines: string[];
}

/** Sets captions in one font. None is ever cut short or made smaller. */
export class Captions {
  private readonly characters: Set<number>;

  constructor(private readonly font: PDFFont) {
    this.characters = new Set(font.getCharacterSet());
  }

  /** Breaks a text between its words to fit a width. A longer word makes the caption wider. */
  measure(text: string, width: number): Caption {
    const words = text.normalize().match(/[^ \t\r\n]+/g) ?? [];
    const missing = [...words.join('')].find((character) => !this.characters.has(character.codePointAt(0) as number));
    if (missing !== undefined)
      throw new FileException(
        `the font lacks ${describeValue(missing)} for the caption; name one that has it with the option font`,
      );
    if (mixesDirections(text))
      throw new FileException(
        'the caption mixes right-to-left letters with digits or other letters, which is unsupported',
      );
    const room = Math.max(width - 2 * PADDING, ...words.map((word) => this.widthOf(word)));
    const lines: string[] = [];
    for (const word of words) {
      const isRoomLeft = lines.length > 0 && this.widthOf(`${lines.at(-1)} ${word}`) <= room;
      lines.push(isRoomLeft ? `${lines.pop()} ${word}` : word);
    }
    return { lines, width: room + 2 * PADDING, height: Math.max(1, lines.length) * LINE_HEIGHT + 2 * PADDING };
  }

  /** @param top Counts from the foot of the page, as PDF does. */
  draw(page: PDFPage, { lines }: Caption, middle: number, top: number): void {
    page.setFontSize(FONT_SIZE);
    if (lines.length > 0) page.setFont(this.font);
    for (const [i, line] of lines.entries())
      page.drawText(line, { x: middle - this.widthOf(line) / 2, y: top - PADDING - FONT_SIZE - i * LINE_HEIGHT });
  }

  private widthOf(text: string): number {
    return this.font.widthOfTextAtSize(text, FONT_SIZE);
  }
}
