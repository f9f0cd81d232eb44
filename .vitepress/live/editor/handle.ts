import type { Span } from "../../../tools/compiler/notation.js";
import type { Path } from "../../../tools/trace/step.js";

/** A step in the trace of one of an editor's results. */
export interface Traced {
  /** Which `^?`, counted from 0. */
  readonly result: number;
  readonly path: Path;
}

/** What a panel can do to its `CodeEditor`. */
export interface EditorHandle {
  /** Replaces the text, in a step that the reader can undo. Any trace closes. */
  setCode(code: string, hidden?: readonly Span[]): void;
  /** Opens a trace, or closes the one that is open. */
  trace(at: Traced | undefined): void;
  focus(): void;
}
