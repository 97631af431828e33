export * from '@aztec-code/aztec';
export * from '@aztec-code/core';
