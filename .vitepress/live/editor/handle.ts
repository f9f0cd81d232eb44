import type { Span } from "../../../tools/compiler/notation.js";

/** What a panel can do to its `CodeEditor`. */
export interface EditorHandle {
  /** Replaces the text, in a step that the reader can undo. */
  setCode(code: string, hidden?: readonly Span[]): void;
  focus(): void;
}
