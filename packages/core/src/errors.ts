/** The base of every error that this library throws on purpose. */
export class Exception extends Error {
  /** The class's name, as `@zxing/library` gives it. */
  static readonly kind: string = 'Exception';
  /** The class's name, which stays the same in minified code. */
  override name = 'Exception';

  /** The same as `name`. */
  getKind(): string {
    return this.name;
  }
}

/** An argument or option is of the wrong type or out of range. */
export class IllegalArgumentException extends Exception {
  /** The class's name, as `@zxing/library` gives it. */
  static override readonly kind: string = 'IllegalArgumentException';
  /** The class's name, which stays the same in minified code. */
  override name = 'IllegalArgumentException';
}

/** The object cannot do what was asked, such as cropping a source that has no crop. */
export class UnsupportedOperationException extends Exception {
  /** The class's name, as `@zxing/library` gives it. */
  static override readonly kind: string = 'UnsupportedOperationException';
  /** The class's name, which stays the same in minified code. */
  override name = 'UnsupportedOperationException';
}

/** The data cannot be put in a symbol. */
export class WriterException extends Exception {
  /** The class's name, as `@zxing/library` gives it. */
  static override readonly kind: string = 'WriterException';
  /** The class's name, which stays the same in minified code. */
  override name = 'WriterException';
}

/** The base of the errors of reading. */
export class ReaderException extends Exception {
  /** The class's name, as `@zxing/library` gives it. */
  static override readonly kind: string = 'ReaderException';
  /** The class's name, which stays the same in minified code. */
  override name = 'ReaderException';
}

/** The image holds no symbol. */
export class NotFoundException extends ReaderException {
  /** The class's name, as `@zxing/library` gives it. */
  static override readonly kind: string = 'NotFoundException';
  /** The class's name, which stays the same in minified code. */
  override name = 'NotFoundException';

  /** A new exception, for code that was written for ZXing. */
  static getNotFoundInstance(): NotFoundException {
    return new NotFoundException();
  }
}

/** A symbol or a serialized value was found, but its content cannot be read. */
export class FormatException extends ReaderException {
  /** The class's name, as `@zxing/library` gives it. */
  static override readonly kind: string = 'FormatException';
  /** The class's name, which stays the same in minified code. */
  override name = 'FormatException';

  /** A new exception, for code that was written for ZXing. */
  static getFormatInstance(): FormatException {
    return new FormatException();
  }
}

/** Never thrown: as in ZXing, a failed Aztec check is a `FormatException`. Ported `catch` blocks may name it. */
export class ChecksumException extends ReaderException {
  /** The class's name, as `@zxing/library` gives it. */
  static override readonly kind: string = 'ChecksumException';
  /** The class's name, which stays the same in minified code. */
  override name = 'ChecksumException';

  /** A new exception, for code that was written for ZXing. */
  static getChecksumInstance(): ChecksumException {
    return new ChecksumException();
  }
}

/** The words hold more damage than their check words can repair. */
export class ReedSolomonException extends Exception {
  /** The class's name, as `@zxing/library` gives it. */
  static override readonly kind: string = 'ReedSolomonException';
  /** The class's name, which stays the same in minified code. */
  override name = 'ReedSolomonException';
}
