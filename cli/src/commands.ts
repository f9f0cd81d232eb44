import { flag, readArguments } from "../../tools/command/arguments.js";
import { didYouMean } from "../../tools/command/nearest.js";
import { outcomeOf, type Outcome } from "../../tools/command/outcome.js";
import manifest from "../package.json" with { type: "json" };
import { runCopy } from "./copy.js";
import { runCost } from "./cost.js";
import { limits } from "./limits.js";
import { printable } from "./print/escapes.js";
import type { Terminal } from "./print/style.js";
import { runTrace } from "./trace.js";

/** Is told what a command has begun, in words that can follow "while". */
export type OnProgress = (activity: string) => void;

type Command = (
  args: readonly string[],
  terminal: Terminal,
  onProgress: OnProgress,
) => Outcome | string;

const commands = new Map<string, Command>([
  ["trace", runTrace],
  ["cost", runCost],
  ["copy", (args, { folder }) => runCopy(args, folder)],
]);

const usage = `Usage: type-anatomy <command> [options]

  trace <file> <name>  Say why a type, a call or an error is as it is.
  cost [file]          Show which declarations make a file or a project slow.
  copy <Name>...       Copy types of type-anatomy into your project.
  mutate <file>...     Find the changes to your types that no test notices.

Each command has --help. --version prints the version.

A command exits with 0 if it is done, 1 if a budget or a score is missed, and 2
for a mistake. All but mutate stop with 2 after ${limits.seconds} seconds on one file, or at ${limits.megabytes} MB.`;

function runBare(args: readonly string[]): string {
  const [name] = args;
  if (name !== undefined && !name.startsWith("-")) {
    throw new Error(
      `There is no command "${name}".${didYouMean(name, [...commands.keys(), "mutate"])}`,
    );
  }
  const { help, version } = readArguments(args, { version: flag }).values;
  if (help) return usage;
  if (version) return manifest.version;
  throw new Error(`Name a command.\n\n${usage}`);
}

/** The whole of `type-anatomy`, but for its limits and for `mutate`. */
export function runSubcommand(
  args: readonly string[],
  terminal: Terminal,
  onProgress: OnProgress = () => undefined,
): Outcome {
  const command = commands.get(args[0] ?? "");
  const { status, text } = outcomeOf(() =>
    command ? command(args.slice(1), terminal, onProgress) : runBare(args),
  );
  return { status, text: printable(text) };
}
