// Helpers for the other packages, as '@aztec-code/core/internal'. They may change in any release.
export { countBits } from './bits/words.js';
export { toBytes } from './bytes.js';
export { badArgument, checkInteger, describeValue } from './check.js';
export { decodeLatin1, isUtf8 } from './text/latin1-utf8.js';
