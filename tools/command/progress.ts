/** Says what long work is doing. Work that ends soon prints nothing. */
export class Progress {
  activity = "starting";
  private readonly timer: NodeJS.Timeout;
  private ticks = 0;

  constructor(private readonly stream: NodeJS.WriteStream) {
    this.timer = setInterval(() => {
      this.tick();
    }, 1000);
  }

  end(): void {
    clearInterval(this.timer);
    if (this.stream.isTTY && this.ticks > 1) this.stream.write("\r\x1b[K");
  }

  /** A terminal has one line, which is rewritten. A log gets a new one now and then. */
  private tick(): void {
    const { stream } = this;
    const line = `${++this.ticks} s: ${this.activity}`;
    if (stream.isTTY && this.ticks > 1) {
      stream.write(`\r\x1b[K${line.slice(0, (stream.columns || 80) - 1)}`);
    } else if (this.ticks % 10 === 0) stream.write(`${line}\n`);
  }
}
