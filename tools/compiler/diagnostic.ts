import ts from "typescript";
import type { Span } from "./notation.js";

/** Something wrong with a text, found by the compiler or by us. */
export interface Diagnostic {
  /** Counted from 1. */
  readonly line: number;
  readonly message: string;
  /** The compiler's number, if the compiler found it. */
  readonly code?: number;
}

/** A diagnostic that keeps a text from being compiled. */
export class DiagnosticError extends Error implements Diagnostic {
  constructor(
    readonly line: number,
    message: string,
  ) {
    super(message);
  }
}

export function diagnosticAt(
  file: ts.SourceFile,
  from: number,
  to: number,
  message: string,
): Diagnostic & Span {
  const line = file.getLineAndCharacterOfPosition(from).line + 1;
  return { from, to, line, message };
}

export const messageOf = ({ messageText }: ts.Diagnostic): string =>
  ts.flattenDiagnosticMessageText(messageText, "\n");

/** The compiler's errors in one file, from the top down. */
export function diagnosticsIn(
  program: ts.Program,
  file: ts.SourceFile,
): (Diagnostic & Span)[] {
  return [
    ...program.getSyntacticDiagnostics(file),
    ...program.getSemanticDiagnostics(file),
  ]
    .map((error) => {
      const { code, start = 0, length = 0 } = error;
      const found = diagnosticAt(file, start, start + length, messageOf(error));
      return { ...found, code };
    })
    .sort((a, b) => a.from - b.from);
}

/** `file:line: message`, the form that editors and terminals link. */
export function describeDiagnostic(
  file: string,
  { line, message }: Diagnostic,
): string {
  return `${file}:${line}: ${message.replaceAll("\n", "\n  ")}`;
}
