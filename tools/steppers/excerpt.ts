import type ts from "typescript";
import type { StepperStep } from "../../steppers/stepper.js";
import { statementsOf } from "../compiler/top-level.js";

/** A declaration without its doc comment, and the active range in it. */
export interface Excerpt {
  readonly code: string;
  readonly from: number;
  readonly to: number;
}

const escape = (text: string): string =>
  text.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&");

/** Matches `text` under any layout, but never in the middle of a name. */
function loosely(text: string): RegExp {
  const tokens = text.match(/[\w$]+|\S/g) ?? [];
  const pattern = tokens.map((token) =>
    /\w/.test(token) ? `(?<![\\w$])${escape(token)}(?![\\w$])` : escape(token),
  );
  return new RegExp(pattern.join("\\s*"), "g");
}

/** Finds a step's declaration and highlight, or throws with what is missing. */
export function excerptOf(
  module: ts.SourceFile,
  { declaration, highlight }: Pick<StepperStep, "declaration" | "highlight">,
): Excerpt {
  const [statement] = statementsOf(module, declaration);
  if (!statement) {
    throw new Error(
      `${declaration} is not in the source, nor does the source depend on it.`,
    );
  }
  const code = statement.getText().replace(/^export /, "");
  // A comment may quote the code that it explains.
  const uncommented = code.replace(/^\s*\/\/.*|\/\*\*[^]*?\*\//gm, (comment) =>
    " ".repeat(comment.length),
  );
  const match = loosely(highlight).exec(uncommented);
  if (!match?.[0]) {
    throw new Error(`"${highlight}" does not occur in ${declaration}.`);
  }
  return { code, from: match.index, to: match.index + match[0].length };
}
