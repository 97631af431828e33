/**
 * Writes, draws and reads Aztec symbols. It is synchronous, and runs wherever JavaScript does.
 * @module aztec-code
 */
export * from '@aztec-code/aztec';
export * from '@aztec-code/core';
