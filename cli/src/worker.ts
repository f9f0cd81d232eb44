import { parentPort, workerData } from "node:worker_threads";
import { runSubcommand } from "./commands.js";
import { printable } from "./print/escapes.js";
import type { Job } from "./supervise.js";

const { args, terminal } = workerData as Job;

parentPort?.postMessage(
  runSubcommand(args, terminal, (activity) => {
    parentPort?.postMessage(printable(activity));
  }),
);
