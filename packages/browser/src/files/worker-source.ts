/** worker.ts as one script, which the build fills in. */
export const WORKER_SOURCE: string = 'BUILT_FILES_WORKER';
