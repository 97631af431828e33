import { FileException } from '@aztec-code/files';
import { BAD_INPUT, complain, warn } from '../terminal.js';
import type { Ticket } from './rows.js';

/** Says what is in doubt. With `--strict` that is an error, and the rows that it touches are not written. */
export class Doubts {
  private isEncodingAssumed = false;

  constructor(
    private readonly file: string,
    private readonly isStrict: boolean,
  ) {}

  readonly onAssumed = (message: string): void => {
    complain(`${this.file}: ${message}`, this.isStrict ? BAD_INPUT : 0);
    this.isEncodingAssumed = true;
  };

  /** This one touches every row. */
  readonly onInferred = (message: string): void => {
    if (this.isStrict) throw new FileException(message);
    warn(`${this.file}: ${message}`);
  };

  /** Throws if the row must not be written. Otherwise it returns all that is in doubt about it. */
  check({ line, data, name = '', caption = '', doubts }: Ticket): string[] {
    const text = data + name + caption;
    if (text.includes('\ufffd'))
      throw new FileException('the row holds a character that was lost to a wrong encoding (U+FFFD)');
    const isGuessed = this.isEncodingAssumed && /[^\0-\x7f]/.test(text);
    const all = isGuessed ? [...doubts, 'the row depends on the encoding, which is in doubt'] : doubts;
    if (this.isStrict && all.length > 0) throw new FileException(all.join('; '));
    for (const doubt of doubts) warn(`${this.file}: line ${line}: ${doubt}`);
    return all;
  }
}
