import type { Span } from "../../../tools/compiler/notation.js";
import type { Path } from "../../../tools/trace/step.js";
import type { OwnAim } from "../worker/traces.js";

/** A step in the trace of one of an editor's results or errors. */
export interface Traced {
  readonly aim: OwnAim;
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
