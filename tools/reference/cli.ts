import { readArguments } from "../command/arguments.js";
import { runCommand } from "../command/outcome.js";
import { repository } from "../declarations/project.js";
import { writeReference } from "./write.js";

await runCommand((args) =>
  readArguments(args, {}).values.help
    ? "Writes docs/reference from the doc comments in types/."
    : `Generated ${writeReference(repository())} pages in docs/reference.`,
);
