import { fromRoot } from "../paths.js";

/**
 * The environment for compilers that run briefly. They allocate fast, and more
 * room between collections spares them much of the collecting.
 */
export const tuning: Readonly<Record<string, string>> = {
  GOGC: process.env.GOGC ?? "400",
  NODE_OPTIONS: [
    process.env.NODE_OPTIONS ?? "",
    "--max-semi-space-size=64",
    `--require=${JSON.stringify(fromRoot("tools/compiler/tune-v8.cjs"))}`,
  ].join(" "),
};
