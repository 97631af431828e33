import { isTerminal, STDERR, write } from './terminal.js';

export interface Progress {
  /** Counts one input as done. `print` runs with the bar out of the way. */
  step(print: () => void): void;
  stop(): void;
}

const CLEAR_LINE = '\r\x1b[K';

/** A progress bar on standard error, if that is a terminal and there is more than one input. */
export async function startProgress(total: number): Promise<Progress> {
  if (total < 2 || !isTerminal(STDERR)) return { step: (print) => print(), stop: () => {} };
  const { SingleBar } = await import('cli-progress');
  const bar = new SingleBar({
    format: '{bar} {value}/{total} files',
    clearOnComplete: true,
    forceRedraw: true,
    linewrap: true,
    barsize: 30,
  });
  bar.start(total, 0);
  return {
    step: (print) => {
      write(STDERR, CLEAR_LINE);
      print();
      bar.increment();
      bar.render();
    },
    stop: () => bar.stop(),
  };
}
