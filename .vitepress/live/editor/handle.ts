import type { Range } from "../data.js";

/** What a panel can do to its `CodeEditor`. */
export interface EditorHandle {
  /** Replaces the text, in a step that the reader can undo. */
  setCode(code: string, hidden?: readonly Range[]): void;
  focus(): void;
}
