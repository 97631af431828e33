// Each value is its own name, so a plain object of hints can be keyed by either.

/** ZXing's formats. Only `AZTEC` is written and read here. */
export enum BarcodeFormat {
  AZTEC = 'AZTEC',
  CODABAR = 'CODABAR',
  CODE_39 = 'CODE_39',
  CODE_93 = 'CODE_93',
  CODE_128 = 'CODE_128',
  DATA_MATRIX = 'DATA_MATRIX',
  EAN_8 = 'EAN_8',
  EAN_13 = 'EAN_13',
  ITF = 'ITF',
  MAXICODE = 'MAXICODE',
  PDF_417 = 'PDF_417',
  QR_CODE = 'QR_CODE',
  RSS_14 = 'RSS_14',
  RSS_EXPANDED = 'RSS_EXPANDED',
  UPC_A = 'UPC_A',
  UPC_E = 'UPC_E',
  UPC_EAN_EXTENSION = 'UPC_EAN_EXTENSION',
}

/** The hints of `AztecWriter`. */
export enum EncodeHintType {
  ERROR_CORRECTION = 'ERROR_CORRECTION',
  CHARACTER_SET = 'CHARACTER_SET',
  AZTEC_LAYERS = 'AZTEC_LAYERS',
  MARGIN = 'MARGIN',
}

/** The hints of `AztecReader`. It needs only the first three, and accepts the rest. */
export enum DecodeHintType {
  CHARACTER_SET = 'CHARACTER_SET',
  TRY_HARDER = 'TRY_HARDER',
  PURE_BARCODE = 'PURE_BARCODE',
  POSSIBLE_FORMATS = 'POSSIBLE_FORMATS',
  ALSO_INVERTED = 'ALSO_INVERTED',
  NEED_RESULT_POINT_CALLBACK = 'NEED_RESULT_POINT_CALLBACK',
  OTHER = 'OTHER',
}

/** The keys of `Result.getResultMetadata`. */
export enum ResultMetadataType {
  BYTE_SEGMENTS = 'BYTE_SEGMENTS',
  ERROR_CORRECTION_LEVEL = 'ERROR_CORRECTION_LEVEL',
  ERRORS_CORRECTED = 'ERRORS_CORRECTED',
  READER_INIT = 'READER_INIT',
  SYMBOLOGY_IDENTIFIER = 'SYMBOLOGY_IDENTIFIER',
}
