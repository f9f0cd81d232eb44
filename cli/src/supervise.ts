import { Worker } from "node:worker_threads";
import type { Outcome } from "../../tools/command/outcome.js";
import { Progress } from "../../tools/command/progress.js";
import { limits as usual, type Limits } from "./limits.js";
import type { Terminal } from "./print/style.js";

export interface Job {
  readonly args: readonly string[];
  readonly terminal: Terminal;
}

/** The tracer takes several frames for each alias of a chain. */
const stackSizeMb = 200;

/** In a clone the source runs, by way of a file that loads tsx into the thread. */
const script = new URL(
  import.meta.url.endsWith(".ts") ? "worker-from-source.js" : "worker.js",
  import.meta.url,
);

/** Runs a command in a thread, since the compiler cannot be stopped from inside. */
export async function supervise(
  job: Job,
  { seconds, megabytes }: Limits = usual,
): Promise<Outcome> {
  const worker = new Worker(script, {
    workerData: job,
    resourceLimits: {
      stackSizeMb,
      maxOldGenerationSizeMb: megabytes,
      // The compiler allocates fast, and more room spares it much of the collecting.
      maxYoungGenerationSizeMb: 192,
    },
  });
  const progress = new Progress(process.stderr);
  let timer: NodeJS.Timeout | undefined;
  try {
    return await new Promise<Outcome>((resolve, reject) => {
      const stop = (limit: string): void => {
        reject(
          new Error(
            `Stopped ${limit}, while ${progress.activity}. A type there may never end: try it on a smaller input.`,
          ),
        );
      };
      timer = setTimeout(stop, seconds * 1000, `after ${seconds} seconds`);
      worker.on("message", (message: Outcome | string) => {
        if (typeof message === "object") {
          resolve(message);
          return;
        }
        timer?.refresh();
        progress.activity = message;
      });
      worker.on("error", (error: NodeJS.ErrnoException) => {
        if (error.code === "ERR_WORKER_OUT_OF_MEMORY")
          stop("at the limit of memory");
        else reject(error);
      });
    });
  } finally {
    clearTimeout(timer);
    progress.end();
    void worker.terminate();
  }
}
