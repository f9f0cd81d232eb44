/** A run of code, and the name of its colour unless that is the plain one. */
export type Run = readonly [text: string, kind?: string];

/** What a hover shows. A block carries its cards as JSON in `data-cards`. */
export interface Card {
  readonly code: readonly Run[];
  /** The doc comment's first paragraph. Backticks mark code. */
  readonly docs?: string;
}
