/** The base of every error that this library throws on purpose. */
export class Exception extends Error {
  static readonly kind: string = 'Exception';
  override name = 'Exception';

  getKind(): string {
    return this.name;
  }
}

/** An argument or option is of the wrong type or out of range. */
export class IllegalArgumentException extends Exception {
  static override readonly kind: string = 'IllegalArgumentException';
  override name = 'IllegalArgumentException';
}

/** The object cannot do what was asked, such as cropping a source that has no crop. */
export class UnsupportedOperationException extends Exception {
  static override readonly kind: string = 'UnsupportedOperationException';
  override name = 'UnsupportedOperationException';
}

/** The data cannot be put in a symbol. */
export class WriterException extends Exception {
  static override readonly kind: string = 'WriterException';
  override name = 'WriterException';
}

/** The base of the errors of reading. */
export class ReaderException extends Exception {
  static override readonly kind: string = 'ReaderException';
  override name = 'ReaderException';
}

/** The image holds no symbol. */
export class NotFoundException extends ReaderException {
  static override readonly kind: string = 'NotFoundException';
  override name = 'NotFoundException';

  static getNotFoundInstance(): NotFoundException {
    return new NotFoundException();
  }
}

/** A symbol or a serialized value was found, but its content cannot be read. */
export class FormatException extends ReaderException {
  static override readonly kind: string = 'FormatException';
  override name = 'FormatException';

  static getFormatInstance(): FormatException {
    return new FormatException();
  }
}

/** Never thrown: as in ZXing, a failed Aztec check is a `FormatException`. Ported `catch` blocks may name it. */
export class ChecksumException extends ReaderException {
  static override readonly kind: string = 'ChecksumException';
  override name = 'ChecksumException';

  static getChecksumInstance(): ChecksumException {
    return new ChecksumException();
  }
}

/** The words hold more damage than their check words can repair. */
export class ReedSolomonException extends Exception {
  static override readonly kind: string = 'ReedSolomonException';
  override name = 'ReedSolomonException';
}
