/** One compiler on one project. Nothing of it is written to disk. */
export interface Setup {
  /** The folder of the `typescript` package. */
  readonly typescript: string;
  /** Where the tsconfig would be, which decides how its paths resolve. */
  readonly configPath: string;
  readonly config: object;
}

/** A file as the compiler is to see it. */
export interface Overlay {
  readonly file: string;
  readonly text: string;
}

export interface Question {
  readonly overlay: Overlay;
  /** They are checked in this order. */
  readonly files: readonly string[];
  /** Those in which an unused name is no error, as a mutant may leave one. */
  readonly lenient: readonly string[];
  /** Whether to go on after a file that has errors. */
  readonly wantsAll: boolean;
}

export interface CompileError {
  readonly file: string;
  /** From the start of the file. */
  readonly offset: number;
  readonly code: number;
  readonly message: string;
}

/** What the host of a compiler tells the process that started it. */
export type Message =
  { readonly errors: readonly CompileError[] } | { readonly nativePid: number };

/** The two generations of TypeScript, as the host sees them. */
export interface Engine {
  readonly configErrors: readonly CompileError[];
  /** Replaces the last overlay. */
  apply(overlay: Overlay): Promise<void> | void;
  errorsIn(file: string): Promise<CompileError[]> | CompileError[];
}
