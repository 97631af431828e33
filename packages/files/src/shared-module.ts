/** The one instance of a WebAssembly module, which is started when a file first needs it. */
export class SharedModule<Instance> {
  private starting: Promise<Instance> | undefined;

  /** A start that fails, as a download may, is tried again for the next file. */
  get(start: () => Promise<Instance>): Promise<Instance> {
    this.starting ??= start().catch((error) => {
      this.starting = undefined;
      throw error;
    });
    return this.starting;
  }

  /** After a trap, its memory cannot be trusted, so the next file gets a new one. */
  dropIfTrapped(error: unknown): void {
    if ((error as Error | undefined)?.name === 'RuntimeError') this.starting = undefined;
  }
}
