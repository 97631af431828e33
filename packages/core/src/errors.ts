/** The base of every error that this library throws on purpose. */
export class Exception extends Error {
  override name = 'Exception';
}

/** An argument or option is of the wrong type or out of range. */
export class IllegalArgumentException extends Exception {
  override name = 'IllegalArgumentException';
}

/** The object cannot do what was asked, such as cropping a source that has no crop. */
export class UnsupportedOperationException extends Exception {
  override name = 'UnsupportedOperationException';
}

/** The data cannot be put in a symbol. */
export class WriterException extends Exception {
  override name = 'WriterException';
}

/** The base of the errors of reading. */
export class ReaderException extends Exception {
  override name = 'ReaderException';
}

/** The image holds no symbol. */
export class NotFoundException extends ReaderException {
  override name = 'NotFoundException';
}

/** A symbol or a serialized value was found, but its content cannot be read. */
export class FormatException extends ReaderException {
  override name = 'FormatException';
}

/** Never thrown: as in ZXing, a failed Aztec check is a `FormatException`. Ported `catch` blocks may name it. */
export class ChecksumException extends ReaderException {
  override name = 'ChecksumException';
}

/** The words hold more damage than their check words can repair. */
export class ReedSolomonException extends Exception {
  override name = 'ReedSolomonException';
}
