export * from '@aztec-code/node';
