import { runExtract } from "./command.js";

// npm runs a script in the package's root, and notes where the user really is.
const { INIT_CWD, npm_lifecycle_event: script } = process.env;
const cwd = (script === "extract" ? INIT_CWD : undefined) ?? process.cwd();

try {
  // Unlike a write to stdout, this survives a reader that stops, as `head` does.
  console.log(runExtract(process.argv.slice(2), cwd).trimEnd());
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
}
