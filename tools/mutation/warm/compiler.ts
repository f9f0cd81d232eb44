import { fork, type ChildProcess } from "node:child_process";
import { createRequire } from "node:module";
import { fileURLToPath, pathToFileURL } from "node:url";
import { NoAnswer } from "../../compiler/no-answer.js";
import { processorSeconds } from "./processor-time.js";
import type { CompileError, Message, Question, Setup } from "./protocol.js";

export interface Answer {
  readonly errors: readonly CompileError[];
  /** Of the processor, to within `tickMs`. */
  readonly seconds: number;
}

const tickMs = 200;

function startHost(): ChildProcess {
  // In a clone the source runs, and needs tsx.
  const isSource = import.meta.url.endsWith(".ts");
  const script = new URL(isSource ? "host.ts" : "host.js", import.meta.url);
  const loader = (): string =>
    pathToFileURL(createRequire(import.meta.url).resolve("tsx/esm")).href;
  return fork(fileURLToPath(script), {
    execArgv: [
      "--max-semi-space-size=64",
      ...(isSource ? ["--import", loader()] : []),
    ],
    // Compilers run side by side, so each keeps to one core, and collects early once it is large.
    env: { GOGC: "300", GOMEMLIMIT: "2GiB", ...process.env, GOMAXPROCS: "1" },
    stdio: ["ignore", "ignore", "pipe", "ipc"],
  });
}

/** A compiler that stays loaded between questions. It is no use once it has given no answer. */
export class WarmCompiler {
  private readonly host = startHost();
  private readonly ready: Promise<Answer>;
  private nativePid: number | undefined;
  private stderr = "";
  private timedOut = false;
  private readonly ended: Promise<never>;
  private onErrors: ((errors: readonly CompileError[]) => void) | undefined;

  constructor(setup: Setup) {
    const { host } = this;
    host.stderr?.on("data", (chunk: Buffer) => {
      // The cause comes first, and a Go stack trace goes on for pages.
      if (this.stderr.length < 20_000) this.stderr += chunk.toString();
    });
    host.on("message", (message: Message) => {
      if ("nativePid" in message) this.nativePid = message.nativePid;
      else this.onErrors?.(message.errors);
    });
    // A host that is killed cannot end its compiler. One that exits has done so.
    host.on("exit", (_, signal) => {
      if (signal) this.killNative();
      this.nativePid = undefined;
    });
    this.ended = new Promise((_, reject) => {
      host.on("error", reject).on("close", (code, signal) => {
        const { stderr, timedOut } = this;
        reject(
          new NoAnswer("The compiler", {
            status: code ?? String(signal),
            stdout: "",
            stderr,
            timedOut,
          }),
        );
      });
    });
    this.ready = this.exchange(setup, Infinity);
  }

  /** Rejects with `NoAnswer` if the compiler dies, or works for over `limitSeconds`. */
  async ask(question: Question, limitSeconds: number): Promise<Answer> {
    await this.ready;
    return this.exchange(question, limitSeconds);
  }

  stop(): void {
    this.host.kill("SIGKILL");
  }

  private killNative(): void {
    try {
      if (this.nativePid) process.kill(this.nativePid, "SIGKILL");
    } catch {
      // It has ended by itself.
    }
  }

  private async exchange(
    message: Setup | Question,
    limitSeconds: number,
  ): Promise<Answer> {
    // Most answers come before the first tick, and then no time is read at all.
    let start: number | undefined;
    let seconds = 0;
    const timer = setInterval(() => {
      const now = processorSeconds(this.nativePid ?? this.host.pid ?? 0);
      seconds = now - (start ??= now - tickMs / 1000);
      this.timedOut ||= seconds > limitSeconds;
      if (this.timedOut) this.stop();
    }, tickMs);
    try {
      const answered = new Promise<readonly CompileError[]>((resolve) => {
        this.onErrors = resolve;
      });
      // If it cannot be sent, the host has ended, and `ended` says why.
      this.host.send(message, () => undefined);
      return { errors: await Promise.race([answered, this.ended]), seconds };
    } finally {
      clearInterval(timer);
    }
  }
}
