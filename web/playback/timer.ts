/** A timer that holds one callback at a time. Setting it again cancels the earlier callback. */
export class Timer {
  private handle: ReturnType<typeof setTimeout> | undefined;
  private paced: { ms: number; speed: number; since: number; callback: () => void } | undefined;

  set(ms: number, callback: () => void): void {
    this.clear();
    this.handle = setTimeout(() => {
      this.paced = undefined;
      callback();
    }, ms);
  }

  /** Waits `ms / speed`. If `changeSpeed` is called meanwhile, the rest of the wait is scaled to match. */
  setAtSpeed(ms: number, speed: number, callback: () => void): void {
    this.set(ms / speed, callback);
    this.paced = { ms, speed, since: performance.now(), callback };
  }

  changeSpeed(speed: number): void {
    const { paced } = this;
    if (!paced) return;
    this.setAtSpeed(
      paced.ms - (performance.now() - paced.since) * paced.speed,
      speed,
      paced.callback,
    );
  }

  clear(): void {
    clearTimeout(this.handle);
    this.paced = undefined;
  }
}
