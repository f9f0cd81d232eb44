import path from "node:path";
import { readArguments } from "../command/arguments.js";
import { runCommand, type Outcome } from "../command/outcome.js";
import { fromRoot } from "../paths.js";
import { diagnosticsOf, snippetsOf } from "./check.js";
import { describeDiagnostic } from "../compiler/diagnostic.js";
import { filesOf } from "./files.js";

const usage = `Usage: npm run docs:check -- [files or folders]

Compiles the TypeScript blocks of Markdown files and of doc comments, and
compares their declared errors and stated results with the compiler's.
By default it checks README.md, docs/ and types/.`;

const count = (amount: number, noun: string): string =>
  `${amount} ${noun}${amount === 1 ? "" : "s"}`;

function main(args: readonly string[]): Outcome | string {
  const { values, positionals } = readArguments(args, {});
  if (values.help) return usage;
  const targets =
    positionals.length > 0
      ? positionals
      : ["README.md", "docs", "types"].map((name) => fromRoot(name));
  const files = targets.flatMap(filesOf);
  let snippets = 0;
  let faults = 0;
  for (const file of files) {
    for (const snippet of snippetsOf(file)) {
      snippets++;
      for (const fault of diagnosticsOf(file, snippet)) {
        faults++;
        console.error(describeDiagnostic(path.relative(".", file), fault));
      }
    }
  }
  return {
    status: faults > 0 ? 1 : 0,
    text: `${count(snippets, "snippet")} in ${count(files.length, "file")}: ${count(faults, "fault")}.`,
  };
}

await runCommand(main);
