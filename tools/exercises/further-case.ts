import type ts from "typescript";
import { declarationsFor } from "../compiler/syntax.js";
import { assertionsOf, type Assertion } from "./assertions.js";

/** A case of `cases.ts` that an answer fails. The reader has not seen it yet. */
export interface FailedCase extends Assertion {
  readonly failure: string;
  /** The case, after the declarations that it uses. */
  readonly code: string;
}

/** The first of the further cases that does not hold. */
export function failedCaseOf(
  program: ts.Program,
  cases: ts.SourceFile,
): FailedCase | undefined {
  const failed = assertionsOf(program, cases).find(({ failure }) => failure);
  if (!failed?.failure) return undefined;
  const { from, to, failure } = failed;
  const above = cases.statements.filter(({ end }) => end <= from);
  const asserted = cases.text.slice(from, to);
  // An `Expect` is one of a list. Any other case is a statement of its own.
  const own = asserted.startsWith("Expect<")
    ? asserted
    : (cases.statements[above.length]?.getFullText().trim() ?? asserted);
  const used = declarationsFor(own, above).map((node) => node.getText());
  return { ...failed, failure, code: [...used, own].join("\n") };
}
