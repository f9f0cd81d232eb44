import ts from "typescript";
import { diagnosticsIn, messageOf, type Diagnostic } from "./diagnostic.js";
import { onLine, readFlags, type Flags } from "./flags.js";
import { readLines, type Span } from "./notation.js";
import { layOut } from "./print.js";
import type { Compilation, Compile } from "./workspace.js";

/** The name of a text that is compiled alone. */
export const mainFile = "index.ts";

/** A compiled file, and what is wrong with it. */
export interface CheckedText extends Compilation {
  readonly file: ts.SourceFile;
  readonly diagnostics: readonly (Diagnostic & Span)[];
}

/** The answer to one `// ^?`. */
export interface Result {
  readonly line: number;
  /** The end of its line. */
  readonly at: number;
  /** Absent if its caret points at nothing. */
  readonly text: string | undefined;
}

/** The compiler's ways of saying "Cannot find name". */
const missingName = new Set<number | undefined>([2304, 2552, 2584]);

/** What follows from flags that are each well formed, on the line of the last. */
function consequencesOf(
  { options, applied }: Flags,
  program: ts.Program,
  errors: readonly Diagnostic[],
): (Diagnostic & Span)[] {
  const last = applied.at(-1);
  if (!last) return [];
  const lib = applied.findLast(({ flag }) => /^lib$/i.test(flag?.name ?? ""));
  const [conflict] = program.getOptionsDiagnostics();
  if (conflict) return [onLine(last, messageOf(conflict))];
  const lacksBasics = program.getGlobalDiagnostics().length > 0;
  const lacksDom =
    !options.lib?.includes("lib.dom.d.ts") &&
    errors.some(({ code }) => missingName.has(code));
  if (!lib || !(lacksBasics || lacksDom)) return [];
  const cure = lacksBasics
    ? "Add `es2022` to keep `Array`, `String` and the other basic types."
    : "Add `dom` to keep `console`, `fetch` and the browser's other names.";
  return [
    onLine(lib, `@lib replaces the default list, \`es2022, dom\`. ${cure}`),
  ];
}

/**
 * Checks one module under its own flags. Union members print in order of first
 * sight, so checking it all before any other question gives the order of `tsc`.
 */
export function checkText(compile: Compile, code: string): CheckedText {
  const flags = readFlags(code);
  const compilation = compile({ [mainFile]: code }, flags.options);
  const file = compilation.fileOf(mainFile);
  const errors = diagnosticsIn(compilation.program, file);
  const diagnostics = [
    ...flags.diagnostics,
    ...consequencesOf(flags, compilation.program, errors),
    ...errors,
  ];
  return { ...compilation, file, diagnostics };
}

/** The answer to each `// ^?`, in full. */
export function resultsOf({ service, file }: CheckedText): Result[] {
  return readLines(file.text).flatMap(({ query, line, to }) => {
    if (!query) return [];
    const info =
      query.target === undefined
        ? undefined
        : service.getQuickInfoAtPosition(file.fileName, query.target, Infinity);
    const text = info && layOut(ts.displayPartsToString(info.displayParts));
    return [{ line, at: to, text }];
  });
}
