import { createRunner, type Job } from './jobs.js';

const run = createRunner();

addEventListener('message', ({ data }: MessageEvent<Job>) => {
  try {
    postMessage({ answer: run(data) });
  } catch (error) {
    postMessage({ error });
  }
});
postMessage('ready');
