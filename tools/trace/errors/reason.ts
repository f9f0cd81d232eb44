import type ts from "typescript";
import type { Session } from "../session.js";
import { shortened } from "../words.js";

const longestLine = 400;

export interface ReasonLine {
  readonly code: number;
  readonly text: string;
}

function linesOf(chain: ts.DiagnosticMessageChain): ReasonLine[] {
  const { code, messageText, next = [] } = chain;
  const text = shortened(messageText.trim(), longestLine);
  return [{ code, text }, ...next.flatMap(linesOf)];
}

/** The error that assigning `source` to `target` would be. Each line explains the last. */
export function reasonOf(
  { internals }: Session,
  node: ts.Node,
  source: ts.Type,
  target: ts.Type,
): ReasonLine[] {
  const output: { errors?: ts.Diagnostic[] } = {};
  internals.checkTypeAssignableTo(
    source,
    target,
    node,
    undefined,
    undefined,
    output,
  );
  return (output.errors ?? []).flatMap(({ messageText, code, category }) =>
    linesOf(
      typeof messageText === "string"
        ? { messageText, code, category }
        : messageText,
    ),
  );
}
