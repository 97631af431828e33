// What the command needs beyond the public entry. It may change in any release.
export { scanFile } from './decode-file.js';
export { type Input, listInputs } from './paths/list-inputs.js';
export { waitForPipe } from './paths/pipes.js';
export { isSameFile, nameOf, pathOf, readWhole, type Source, sourceOf } from './paths/source.js';
export { type Status, statIfThere, statOf, statOfEntry } from './paths/stat.js';
export { expandWildcards } from './paths/wildcards.js';
export { createFile, ignoresCase, replaceFile, writeOutputFile } from './paths/write-file.js';
export { DecodePool, MAX_THREADS } from './pool.js';
export { trySharp } from './sharp.js';
export { drawExplanation } from './write/explanation.js';
export { toPDF } from './write/pdf.js';
export { toPhotoFormat } from './write/photo-formats.js';
export { PrintFile } from './write/print-file.js';
