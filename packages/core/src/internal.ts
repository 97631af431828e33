// Helpers for the other packages, as '@aztec-code/core/internal'. No package exports this path: the build copies what
// each one uses into it. So nothing here may keep state, and its errors are the only classes that it may use.
export { countBits } from './bits/words.js';
export { toBytes } from './bytes.js';
export { badArgument, checkInteger, describeValue } from './check.js';
export { decodeLatin1, isUtf8 } from './text/latin1-utf8.js';
