import { FileException } from '@aztec-code/files';
import { BAD_INPUT, complain, warn } from '../terminal.js';
import type { Row } from './rows.js';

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

  check({ line, data, name = '', doubts }: Extract<Row, { data: string }>): void {
    if (`${data}${name}`.includes('\ufffd'))
      throw new FileException('the row holds a character that was lost to a wrong encoding (U+FFFD)');
    if (this.isStrict && doubts.length > 0) throw new FileException(doubts.join('; '));
    if (this.isStrict && this.isEncodingAssumed && /[^\0-\x7f]/.test(data + name))
      throw new FileException('the row depends on the encoding, which is in doubt');
    for (const doubt of doubts) warn(`${this.file}: line ${line}: ${doubt}`);
  }
}
