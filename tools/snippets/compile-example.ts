import { twoslasher, TwoslashError } from "@typescript/twoslash";
import { root } from "../paths.js";
import { errorsDirective, pointsAtNothing, type Answers } from "./compare.js";
import { sharedCompiler, untruncated } from "./compiler.js";
import { SnippetError } from "./fault.js";
import { snippetOptions } from "./options.js";
import { sourceOf, type PreparedLine } from "./prepare.js";

const isFlag = ({ text }: PreparedLine): boolean =>
  /^\/\/\s?@\w+(?::.+)?$/.test(text);

/** Compiles a README or doc-comment example with `@typescript/twoslash`. */
export function compileExample(prepared: readonly PreparedLine[]): Answers {
  // A cut would hide the errors above it.
  const lines = prepared.filter(
    ({ text }) => !errorsDirective.test(text) && !/^\/\/\s?---cut/.test(text),
  );
  const unflagged = lines.filter((line) => !isFlag(line));
  const code = unflagged.filter(({ stated }) => stated === undefined);
  const queries = unflagged.filter(({ stated }) => stated !== undefined);
  try {
    const result = untruncated(() =>
      twoslasher(sourceOf(lines), "ts", {
        tsModule: sharedCompiler,
        vfsRoot: root,
        defaultCompilerOptions: snippetOptions,
        defaultOptions: { noErrorValidation: true, noStaticSemanticInfo: true },
      }),
    );
    return {
      errors: result.errors.map((error) => ({
        line: code[error.line ?? 0]?.origin ?? 1,
        code: error.code,
        message: error.renderedMessage,
      })),
      results: new Map(
        queries.map(({ origin }, index) => [
          origin,
          result.queries[index]?.text ?? "",
        ]),
      ),
    };
  } catch (error) {
    if (!(error instanceof TwoslashError)) throw error;
    const above = /request on line (\d+)/.exec(error.description)?.[1];
    const query = above && unflagged[Number(above) + 1];
    throw query
      ? pointsAtNothing(query.origin)
      : new SnippetError(1, error.description);
  }
}
