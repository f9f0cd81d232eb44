import ts from "typescript";
import { snippetOptions } from "../../../tools/snippets/options.js";

/** The snippets' options, under the code's own `// @flag` and `// @flag: value`. */
export function optionsOf(code: string): ts.CompilerOptions {
  const flags = Array.from(
    code.matchAll(/^\/\/\s?@(\w+)(?::\s?(.+))?$/gm),
    ([, name = "", value = "true"]) =>
      // A comment that names no option, such as `// @errors: 2322`, gives none.
      ts.parseCommandLine([`--${name}`, value.replace(/\s/g, "")], () => "")
        .options,
  );
  return flags.reduce((all, flag) => ({ ...all, ...flag }), snippetOptions);
}

export interface Query {
  /** The end of the `// ^?` line. */
  readonly at: number;
  /** What its caret points at, if the line above reaches that far. */
  readonly target: number | undefined;
}

export function queriesOf(code: string): Query[] {
  const queries: Query[] = [];
  let above = { start: 0, length: 0 };
  let start = 0;
  for (const line of code.split("\n")) {
    if (/^\s*\/\/\s*\^\?/.test(line)) {
      const column = line.indexOf("^");
      const target = column < above.length ? above.start + column : undefined;
      queries.push({ at: start + line.length, target });
    } else {
      above = { start, length: line.length };
    }
    start += line.length + 1;
  }
  return queries;
}
