#!/usr/bin/env node
import { runCommand } from "../../tools/command/outcome.js";
import { root } from "../../tools/paths.js";
import { supervise } from "./supervise.js";

const { stdout, env } = process;

/** npm runs this repository's scripts in its root, and notes where they were typed. */
function userFolder(): string {
  const isOwnScript =
    process.cwd() === root &&
    /^(?:trace|cost|extract)$/.test(env.npm_lifecycle_event ?? "");
  return (isOwnScript ? env.INIT_CWD : undefined) ?? process.cwd();
}

await runCommand(async (args) => {
  const terminal = {
    folder: userFolder(),
    width: (stdout.isTTY && stdout.columns) || 100,
    hasColours: stdout.isTTY && stdout.hasColors(),
  };
  if (args[0] !== "mutate") return supervise({ args, terminal });
  // Imported late, since it would load the compiler into this thread for every command.
  const { runMutate } = await import("./mutate/command.js");
  return runMutate(args.slice(1), terminal);
});
