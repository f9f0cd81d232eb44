/** How a compiler's process ended. */
export interface Finished {
  /** The exit code, or the name of the signal that ended the process. */
  readonly status: number | string;
  readonly stdout: string;
  readonly stderr: string;
  /** It was stopped at its limit, and not by someone else. */
  readonly timedOut: boolean;
}

/** `died` is a kill from outside or a crash, and says nothing of the input. */
export type Ending = "timed out" | "stack overflow" | "out of memory" | "died";

function endingOf({ timedOut, stderr }: Finished): Ending {
  if (timedOut) return "timed out";
  if (/fatal error: stack overflow|Maximum call stack size/.test(stderr))
    return "stack overflow";
  return stderr.includes("heap out of memory") ? "out of memory" : "died";
}

/** The compiler stopped before it had said whether the project is right. */
export class NoAnswer extends Error {
  override readonly name = "NoAnswer";
  readonly ending: Ending;

  constructor(compiler: string, finished: Finished) {
    const ending = endingOf(finished);
    const output = (finished.stderr + finished.stdout).slice(0, 2000);
    super(
      `${compiler} gave no answer: ${ending}, with status ${finished.status}.\n${output}`.trim(),
    );
    this.ending = ending;
  }
}
