import { twoslasher, TwoslashError } from "@typescript/twoslash";
import { DiagnosticError } from "../compiler/diagnostic.js";
import { readFlags } from "../compiler/flags.js";
import { layOut } from "../compiler/print.js";
import { root } from "../paths.js";
import { pointsAtNothing, type Answers } from "./compare.js";
import { sourceOf, type PreparedLine } from "./prepare.js";
import { twoslashModule } from "./twoslash-module.js";

/** Compiles a README or doc-comment example with `@typescript/twoslash`. */
export function compileExample(prepared: readonly PreparedLine[]): Answers {
  const { options } = readFlags(sourceOf(prepared));
  // A cut would hide the errors above it.
  const lines = prepared.filter(({ flag, isCut }) => !flag && !isCut);
  const code = lines.filter(({ query }) => !query);
  const queries = lines.filter(({ query }) => query);
  try {
    const result = twoslasher(sourceOf(lines), "ts", {
      tsModule: twoslashModule(options, Infinity),
      vfsRoot: root,
      defaultOptions: { noErrorValidation: true, noStaticSemanticInfo: true },
    });
    return {
      diagnostics: result.errors.map((error) => ({
        line: code[error.line ?? 0]?.origin ?? 1,
        code: error.code,
        message: error.renderedMessage,
      })),
      results: new Map(
        queries.map(({ origin }, index) => [
          origin,
          layOut(result.queries[index]?.text ?? ""),
        ]),
      ),
    };
  } catch (error) {
    if (!(error instanceof TwoslashError)) throw error;
    const above = /request on line (\d+)/.exec(error.description)?.[1];
    const query = above && lines[Number(above) + 1];
    throw query
      ? pointsAtNothing(query.origin)
      : new DiagnosticError(1, error.description);
  }
}
