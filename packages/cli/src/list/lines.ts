import { FileException } from '@aztec-code/files';
import { Lookahead } from './lookahead.js';

/** Far more than any symbol holds, however it is spelled. */
const MAX_LINE = 1 << 18;

/** The lines of a text, each with its ending, whether that is LF, CR LF or CR. */
export class Lines extends Lookahead<string> {
  private rest = '';

  /** Takes the next piece, or null at the end. */
  feed(piece: string | null): void {
    const lines = `${this.rest}${piece ?? ''}`.match(/[^\r\n]*(?:\r\n?|\n)|[^\r\n]+/g) ?? [];
    // The last line may go on in the next piece, if only with the LF of its CR LF.
    this.rest = piece === null || lines.at(-1)?.endsWith('\n') ? '' : (lines.pop() ?? '');
    this.add(lines, piece === null);
    if (this.rest.length > MAX_LINE)
      throw new FileException(
        `line ${this.number + this.available} is over ${MAX_LINE} characters long, so this is no list`,
      );
  }

  skipBlanks(): void {
    while (this.peek(0)?.trim() === '') this.skip(1);
  }
}
